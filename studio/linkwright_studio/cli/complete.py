"""`linkwright complete`: fills the slots of a layout, or finishes a draft with a few more clues."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice, pairwise
from random import randrange
from typing import Any

import click

from linkwright import Budget
from linkwright.boards import SYMMETRIES, Cell, Edge, Point, cell_name
from linkwright.design import Fill, NoFill, Wishes, complete
from linkwright.errors import PuzzleError
from linkwright.formats import record
from linkwright.genres import lattice_of
from linkwright.model import Puzzle
from linkwright.play import Level, on_a_board
from linkwright_studio.cli.common import AnyPuzzle, Reply, answer_each
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options, scheduler_option
from linkwright_studio.cli.proposing import counted
from linkwright_studio.cli.text_board import draw

DEFAULT_SECONDS = 60
Route = Sequence[Point]


def route(text: str) -> list[Point]:
    found = [re.fullmatch(r"r([1-9][0-9]{0,2})c([1-9][0-9]{0,2})", name) for name in text.lower().split("-")]
    if len(found) < 2 or not all(found):
        raise ValueError(f"{text!r} is not two or more points such as r1c1-r1c4-r3c4")
    return [(int(point[1]) - 1, int(point[2]) - 1) for point in found if point]


def rectangle(text: str) -> list[Cell]:
    found = re.fullmatch(
        r"r([1-9][0-9]{0,2})c([1-9][0-9]{0,2})(?::r([1-9][0-9]{0,2})c([1-9][0-9]{0,2}))?", text
    )
    if not found:
        raise ValueError(f"{text!r} is not a cell such as r2c3, or a rectangle such as r1c1:r4c6")
    rows, cols = (sorted((int(found[i]), int(found[i + 2] or found[i]))) for i in (1, 2))
    return [(r, c) for r in range(rows[0] - 1, rows[1]) for c in range(cols[0] - 1, cols[1])]


def kinds(text: str) -> list[str]:
    return [kind.strip() for kind in text.split(",")]


def share(text: str) -> tuple[str, float]:
    if not (found := re.fullmatch(r"([^=]+)=(0?\.[0-9]+|[01](\.0*)?)", text)):
        raise ValueError(f"{text!r} is not a kind of clue and a share from 0 to 1, such as 3=0.4")
    return found[1], float(found[2])


def _edges(draft: Puzzle, routes: Iterable[Route]) -> Iterator[Edge]:
    """On squares, a step may run a long way along a row or a column."""
    lattice = lattice_of(draft)
    for p, q in chain.from_iterable(map(pairwise, routes)):
        points = [p, q]
        if lattice.square and (p[0] == q[0]) != (p[1] == q[1]):
            (top, left), (bottom, right) = sorted(points)
            points = [(r, c) for r in range(top, bottom + 1) for c in range(left, right + 1)]
        if not all(edge in lattice.edge_index for edge in pairwise(points)):
            raise PuzzleError(f"no straight line runs from {cell_name(p)} to {cell_name(q)}")
        yield from pairwise(points)


class Replies(Reply):
    """Several answers for one puzzle, which `fields` lists."""

    def shown(self, as_json: bool, puzzle: AnyPuzzle | None = None) -> str:
        return "\n".join(reply.shown(as_json, puzzle) for reply in self.fields["replies"])


def _filled(fill: Fill, seed: int) -> Reply:
    fields = {**record(fill.puzzle), "verdict": "unique", "level": fill.level, "seed": seed}
    summary = f"Unique and {fill.level}, with {counted(len(fill.added), 'new clue')}; seed {seed}."
    return Reply({**fields, "added": sorted(fill.added)}, lambda: f"{summary}\n{draw(fill.puzzle)}")


def _reply(
    wishes: Wishes,
    sketch: Sequence[Iterable[Route]],
    number: int,
    seed: int,
    puzzle: AnyPuzzle,
    budget: Budget,
) -> Reply:
    draft = on_a_board(puzzle)
    lines, crosses = (frozenset(_edges(draft, routes)) for routes in sketch)
    try:
        fills = list(
            islice(complete(draft, replace(wishes, lines=lines, crosses=crosses), seed, budget), number)
        )
    except NoFill as fault:
        places = {"cells": sorted(fault.cells), "slots": sorted(fault.slots)}
        text = f"{fault.verdict.capitalize()}: {fault}."
        if not all(cell_name(cell) in text for cell in fault.cells):
            text += f"\nThe trouble lies at {' '.join(map(cell_name, places['cells']))}."
        return Reply({"verdict": fault.verdict, "reason": str(fault), **places}, text)
    replies = [_filled(fill, seed) for fill in fills]
    if len(fills) < number:
        note = f"Found {len(fills):,} of the {number:,} fills asked for."
        replies[-1] = Reply({**replies[-1].fields, "note": note}, f"{replies[-1].shown(False)}\n{note}")
    return Replies({"replies": replies}, "")


@click.command("complete")
@input_options
@click.option("--add", is_flag=True, help="Clues may go in empty cells too, and few do.")
@click.option(
    "--level",
    type=click.Choice([level.value for level in Level], case_sensitive=False),
    help="The grade it gets.",
)
@click.option("--technique", metavar="NAME", help="A technique that the puzzle must need.")
@click.option("--number", type=click.IntRange(1, 100_000), default=1, metavar="N", help="How many fills.")
@click.option("--seed", type=int, help="The same seed gives the same fills. The default is a new one.")
@click.option(
    "--symmetry",
    type=click.Choice(list(SYMMETRIES)),
    default="none",
    help="With --add, of the cells with clues.",
)
@click.option(
    "--avoid", type=kinds, multiple=True, metavar="KINDS", help="No new clue is of these, as in 0,4."
)
@click.option("--only", type=kinds, multiple=True, metavar="KINDS", help="Each new clue is of one of these.")
@click.option("--line", type=route, multiple=True, metavar="POINTS", help="A line to keep: r1c1-r1c4-r3c4.")
@click.option("--cross", type=route, multiple=True, metavar="POINTS", help="Edges to keep free of lines.")
@click.option(
    "--area", type=rectangle, multiple=True, metavar="CELLS", help="Redo the clues here: r1c1:r4c6."
)
@click.option(
    "--share",
    "shares",
    type=share,
    multiple=True,
    metavar="KIND=SHARE",
    help="Aim for so many of a kind: 3=0.4.",
)
@click.option("--length", type=click.FloatRange(0, 1), help="Aim to visit this share of the dots or cells.")
@click.option("--turns", type=click.FloatRange(0, 1), help="Aim to turn at this share of those visited.")
@click.option(
    "--clues", type=click.IntRange(1), metavar="N", help="With --add, aim for so many clues in all."
)
@scheduler_option
@limit_options
@json_option
def command(
    source: str, genre: str | None, number: int, seed: int | None, limits: Limits, as_json: bool, **asked: Any
) -> None:
    """Give every slot a clue, so that the puzzle is unique.

    A slot is ? in most genres, x in Yajilin and Koburin, and g in Castle Wall.
    A kind of clue is a token or a part of one, so that --only 1 asks for arrows that all say 1.
    Each input may take 60 seconds, unless --time-limit says otherwise.
    """
    if not asked["add"] and (asked["symmetry"] != "none" or asked["clues"]):
        raise click.UsageError("--symmetry and --clues choose where clues go, so they need --add")
    sketch = asked.pop("line"), asked.pop("cross")
    asked |= {name: frozenset(chain.from_iterable(asked[name])) for name in ("avoid", "only", "area")}
    asked["area"] = asked["area"] or None
    wishes = Wishes(**asked)
    work = partial(_reply, wishes, sketch, number, randrange(10**6) if seed is None else seed)
    answer_each(source, genre, work, limits._replace(seconds=limits.seconds or DEFAULT_SECONDS), as_json)
