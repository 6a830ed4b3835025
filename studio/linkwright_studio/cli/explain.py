"""`linkwright explain`: a solve, one deduction at a time."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import click

from linkwright import Budget
from linkwright.boards import Cell, cell_name
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.play import Explanation, Level, Position, Step, explain, focus
from linkwright_studio.cli.common import Reply, answer_each
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options, scheduler_option


@click.command()
@input_options
@click.option(
    "--level",
    type=click.Choice([level.value for level in Level]),
    help="Go only as far as a solver of this level can. The input may then be any draft.",
)
@json_option
@scheduler_option
@limit_options
def command(source: str, genre: str | None, level: str | None, as_json: bool, limits: Limits) -> None:
    """Solve each puzzle as a person would, always by the easiest step there is.

    INPUT is a file, - for standard input, or a link or game ID.
    """
    answer_each(source, genre, partial(explained, as_json, level), limits, as_json)


def explained(as_json: bool, level: str | None, puzzle: Puzzle, budget: Budget) -> Reply:
    found = explain(puzzle, budget, level)
    if not as_json:
        return Reply({}, "\n".join(told(puzzle, found)) + "\n")
    fields = {
        "verdict": found.verdict.value,
        "complete": found.complete,
        "remark": found.remark,
        "level": found.grade and found.grade.level.value,
        "score": found.grade and found.grade.score,
        "steps": list(map(step_fields, with_edges(found.steps))),
    }
    return Reply(fields, "")


def with_edges(steps: Iterable[Step]) -> list[Step]:
    """Scripts may rely on every step deciding an edge, so one that only marks cells becomes a note."""
    kept: list[Step] = []
    waiting: list[Step] = []
    for step in steps:
        if step.lines or step.crosses:
            kept.append(step.told_after(waiting) if waiting else step)
            waiting = []
        else:
            waiting.append(step)
    if kept and waiting:
        kept[-1] = kept[-1].told_after(waiting)
    return kept


def step_fields(step: Step) -> dict[str, Any]:
    reasons = step.reasons
    fields = {
        "rule": step.rule,
        "title": step.title,
        "text": step.text,
        "level": step.level.value,
        "lines": sorted(step.lines),
        "crosses": sorted(step.crosses),
        "reasons": {name: sorted(places) for name, places in vars(reasons).items()},
    }
    extras = {
        "shaded": sorted(step.shaded),
        "unshaded": sorted(step.unshaded),
        "chain": list(map(step_fields, step.chain)),
        "notes": list(map(step_fields, step.notes)),
        "follow_ups": list(map(step_fields, step.follow_ups)),
    }
    return fields | {name: extra for name, extra in extras.items() if extra}


def told(puzzle: Puzzle, found: Explanation) -> Iterator[str]:
    from linkwright_studio.cli.text_board import draw

    grade = found.grade
    if grade is not None:
        yield f"{grade.level.capitalize()}, score {grade.score}. {grade.summary}"
    else:
        yield found.remark or "Reasoning of this level solves the puzzle."
    for number, step in enumerate(found.steps, 1):
        first, *rest = sentences(puzzle, step)
        yield f"{number:4}. {first}"
        yield from (" " * 6 + line for line in rest)
    if found.complete:
        yield draw(puzzle, Position().after(*found.steps).lines)


def sentences(puzzle: Puzzle, step: Step) -> Iterator[str]:
    """Its notes come first. Its chain is indented, and its follow-ups only add their marks."""
    for note in step.notes:
        yield from sentences(puzzle, note)
    yield sentence(puzzle, step)
    for link in step.chain:
        yield from (" " * 4 + line for line in sentences(puzzle, link))


def sentence(puzzle: Puzzle, step: Step) -> str:
    """With no board to point at, it says where the step is and lists its marks."""
    after = Position().after(*step.follow_ups)
    own = Position(*(getattr(step, kind) - marks for kind, marks in vars(after).items()))
    text = f"{cell_name(focus(puzzle, step)):7}{step.text}"
    again = any(other.text == step.text for other in step.follow_ups)
    then = " Likewise elsewhere, and then [{}]" if again else " Then [{}]"
    return text + listed(puzzle, " [{}]", own) + listed(puzzle, then, after)


def listed(puzzle: Puzzle, form: str, marks: Position) -> str:
    names = {
        "line": edge_names(puzzle, marks.lines),
        "cross": edge_names(puzzle, marks.crosses),
        "shaded": list(map(cell_name, sorted(marks.shaded))),
        "not shaded": list(map(cell_name, sorted(marks.unshaded))),
    }
    text = "; ".join(f"{kind}: {shortened(some)}" for kind, some in names.items() if some)
    return text and form.format(text)


def shortened(names: Sequence[str]) -> str:
    return ", ".join(names) if len(names) <= 6 else f"{', '.join(names[:4])} and {len(names) - 4} more"


def edge_names(puzzle: Puzzle, edges: Iterable[tuple[Cell, Cell]]) -> list[str]:
    """A line from cell to cell is r1c1-r1c2. A side is r1c1|r1c2, or on the rim such as r1c1 top."""
    if not genre_named(puzzle.genre).on_corners:
        return ["-".join(map(cell_name, edge)) for edge in sorted(edges)]
    board, names = puzzle.board, []
    for edge in sorted(edges):
        cell, *other = board.cells_beside(edge)
        if other:
            names.append(f"{cell_name(cell)}|{cell_name(other[0])}")
            continue
        (x, y), (u, v), (mid_x, mid_y) = *map(board.corners.place, edge), board.tiling.centre(cell)
        down, right = round(y + v - 2 * mid_y, 3), round(x + u - 2 * mid_x, 3)
        words = (
            ["top"] * (down < 0) + ["bottom"] * (down > 0) + ["left"] * (right < 0) + ["right"] * (right > 0)
        )
        names.append(" ".join([cell_name(cell), *words]))
    return names
