"""`linkwright instances`: every good Numberlink puzzle of a board or graph."""

import os.path
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from linkwright import Budget
from linkwright.design import Instances, TooLarge, good_instances
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import read, read_edge_list, source_bytes
from linkwright.genres import GENRES
from linkwright.model import GraphPuzzle, Puzzle
from linkwright_studio.cli.common import AnyPuzzle, Reply, digits, emit
from linkwright_studio.cli.filtering import Wishes, filter_options
from linkwright_studio.cli.listing import Listing, by_size, histogram, listing_options
from linkwright_studio.cli.options import Limits, json_option, limit_options, parse_size
from linkwright_studio.cli.pictures import name_of
from linkwright_studio.cli.progress import Progress
from linkwright_studio.cli.proposing import counted

GENRE = "numberlink"
EMPTY_CELLS = frozenset("-._")


def _blank(source: str, tiling: str | None) -> AnyPuzzle:
    if size := parse_size(source):
        return replace(Puzzle.blank(GENRE, *size, tiling=tiling or "square"), id="{}x{}".format(*size))
    if tiling:
        raise click.UsageError("--tiling goes with a size; a file carries its own board")
    if source != "-" and not os.path.lexists(source):
        raise PuzzleError("this is neither a size such as 5x6 (rows, then columns) nor a file")
    data = source_bytes(source)
    not_edges = ""
    try:
        graph = read_edge_list(data)
        if EMPTY_CELLS.isdisjoint(graph.vertices):  # or else it is a grid, two cells wide
            return GraphPuzzle(GENRE, graph.edges, id=Path(name_of(source)).stem)
    except PuzzleError as fault:
        not_edges = f"; nor is it a list of edges ({fault})" if data.lstrip()[:1] not in b"{[" else ""
    first, *others = read(data, GENRE)
    if isinstance(first, PuzzleError):
        raise PuzzleError(f"{first}{not_edges}")
    if others:
        raise PuzzleError(f"there are {1 + len(others)} puzzles; give just one board")
    return first.puzzle


def _summary(found: Instances[Any], cap: int | None, classes: bool, budget: Budget) -> Reply:
    sizes = found.sizes(budget)
    total, fewest = sum(sizes.values()), min(sizes, default=None)
    text = counted(total, "good puzzle")
    text += "" if cap is None else f" with up to {counted(cap, 'pair')}"
    text += ", not counting rotations and mirror images." if classes else "."
    if fewest is not None:
        text += f" The fewest pairs: {fewest}.\n\n{histogram(sizes, 'pairs')}"
    return Reply({"good": digits(total), "fewest": fewest, "by_pairs": by_size(sizes)}, text)


@click.command("instances")
@click.argument("source", metavar="ROWSxCOLS|FILE")
@click.option(
    "--tiling", type=click.Choice(GENRES[GENRE].tilings), help="The cells' shape; square by default."
)
@click.option("--max-pairs", type=click.IntRange(0), metavar="N", help="Only puzzles with up to N pairs.")
@click.option("--distinct", is_flag=True, help="Keep one of each set of rotations and mirror images.")
@click.option(
    "--force", is_flag=True, help="Try a job that is not expected to end within the default limits."
)
@listing_options
@filter_options
@limit_options
@json_option
def command(
    source: str,
    tiling: str | None,
    max_pairs: int | None,
    distinct: bool,
    force: bool,
    listing: Listing,
    wishes: Wishes,
    limits: Limits,
    as_json: bool,
) -> None:
    """Count and list the good Numberlink puzzles of a board.

    A good puzzle has one solution, and that uses every cell. FILE holds a Numberlink, whose outline is taken
    and whose numbers are ignored, or a graph with the two vertices of an edge on each line.
    """
    if wishes.avoid:
        raise click.UsageError("--avoid is for clues; Numberlink's numbers are only labels")
    cap = min((most for most in (max_pairs, wishes.at_most) if most is not None), default=None)
    try:
        blank: Any = _blank(source, tiling)
        wanted = wishes.filter(blank)
        with Progress() as progress:
            budget = limits.budget(progress)
            found = good_instances(blank, cap, budget, force=force).filtered(wanted, budget)
            if distinct:
                found = found.one_per_symmetry(budget)
            reply = listing.with_heat(_summary(found, cap, distinct, budget), found, blank, budget)
    except OutOfBudget as stop:
        unknown = {"good": None, "fewest": None, "by_pairs": None, "reason": str(stop)}
        emit(Reply(unknown, f"Unknown: {stop}. Try a lower --max-pairs.").shown(as_json, blank))
    except TooLarge as refusal:
        advice = f" Add --max-pairs {refusal.max_pairs}." if refusal.max_pairs else ""
        raise PuzzleError(f"{refusal}{advice}") from None
    except PuzzleError as fault:
        raise PuzzleError(f"{name_of(source)}: {fault}") from None
    else:
        emit(reply.shown(as_json, blank))
        listing.stream(found, blank.id, as_json, budget)
