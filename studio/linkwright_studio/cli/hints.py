"""`linkwright hints`: every good set of clues for one solution."""

from typing import Any, NamedTuple

import click

from linkwright.design.drawing import fully_clued
from linkwright.design.families import ClueSets, clue_sets
from linkwright.design.filters import AnyPuzzle
from linkwright.design.trimming import only_solution
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import record
from linkwright.formats.picture import Picture
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright_studio.cli.common import Puzzles, Reply, digits, emit
from linkwright_studio.cli.drawing import draw
from linkwright_studio.cli.filtering import Wishes, filter_options
from linkwright_studio.cli.listing import Listing, by_size, histogram, listing_options, shown
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options
from linkwright_studio.cli.pictures import readings_of
from linkwright_studio.cli.progress import Progress
from linkwright_studio.cli.proposing import DEFAULT_SECONDS, counted

ADVICE = "Raise the limit, bar or require some cells, or let `linkwright minimize` find one good puzzle."
COUNTS = ("good", "minimal", "minimum", "fewest", "hardest")


class Kinds(NamedTuple):
    good: ClueSets[Any]
    minimal: ClueSets[Any]
    minimum: ClueSets[Any]
    hardest: ClueSets[Any]


def _summary(kinds: Kinds, budget: Budget) -> Reply:
    good, minimal, minimum = (catalogue.count(budget) for catalogue in kinds[:3])
    sizes = kinds.good.sizes(budget)
    counts = {"good": digits(good), "minimal": digits(minimal), "minimum": digits(minimum)}
    fields = {**counts, "fewest": min(sizes, default=None), "hardest": None, "by_clues": by_size(sizes)}
    if not good:
        return _why_none(kinds.good, fields, budget)
    hardest = next(kinds.hardest.puzzles(budget=budget))
    fields["hardest"] = record(hardest).get("grid" if isinstance(hardest, Puzzle) else "hints", [])
    text = (
        f"{counted(good, 'good clue set')}; {digits(minimal, grouped=True)} with no clue to spare; "
        f"{digits(minimum, grouped=True)} with the fewest clues, {min(sizes)}."
    )
    return Reply(fields, lambda: f"{text}\n\n{histogram(sizes, 'clues')}\n\nThe hardest:\n{shown(hardest)}")


def _why_none(good: ClueSets[Any], fields: dict[str, Any], budget: Budget) -> Reply:
    if (rival := good.rival(budget)) is None:
        return Reply({**fields, "rival": None}, "No good clue set passes the filters.")
    edges = [edge for edge in model_of(good.full).graph.edges if edge in rival]
    text = f"No clue set is good: this other solution fits every allowed clue.\n{draw(good.widest(), rival)}"
    return Reply({**fields, "rival": edges}, text)


def _kinds(
    puzzle: AnyPuzzle, picture: Picture | None, every_cell: bool, wishes: Wishes, budget: Budget
) -> Kinds:
    wanted = wishes.filter(puzzle)
    solution = picture.solution if picture else only_solution(puzzle, budget)
    full: Any = fully_clued(puzzle, solution) if every_cell and isinstance(puzzle, Puzzle) else puzzle
    barred = wanted.excluded(full).union(picture.barred if picture else ())
    good = clue_sets(full, solution, barred, budget, required=wanted.required).filtered(wanted, budget)
    minimal = good.minimal(budget)
    return Kinds(good, minimal, minimal.minimum(budget), minimal.hardest(budget))


@click.command("hints")
@input_options
@click.option("--many-loops", is_flag=True, help="For a picture: solutions may have several loops.")
@click.option(
    "--every-cell", is_flag=True, help="For a puzzle: allow every clue that fits, not just its own."
)
@listing_options
@click.option(
    "--among",
    type=click.Choice(Kinds._fields),
    default="good",
    help="The sets that --list and --heat draw on. The default is all the good ones.",
)
@filter_options
@limit_options
@json_option
def command(
    source: str,
    genre: str | None,
    many_loops: bool,
    every_cell: bool,
    listing: Listing,
    among: str,
    wishes: Wishes,
    limits: Limits,
    as_json: bool,
) -> None:
    """Count and list every set of clues that gives one solution.

    INPUT is a picture of a loop, with # inside and . outside (X and o where no clue may go), or puzzles that
    have one solution each. It gives up after --time-limit, by default two minutes.
    """
    given, picture = readings_of(source, genre, many_loops)
    puzzles = Puzzles(given)
    for reading in puzzles:
        puzzle = reading.puzzle
        try:
            with Progress() as progress:
                budget = limits.budget(progress)
                kinds = _kinds(
                    puzzle, picture, every_cell, wishes, budget.part(limits.seconds or DEFAULT_SECONDS)
                )
                reply = listing.with_heat(_summary(kinds, budget), getattr(kinds, among), puzzle, budget)
        except OutOfBudget as stop:
            unknown = {**dict.fromkeys(COUNTS), "reason": str(stop)}
            emit(Reply(unknown, f"Unknown: {stop}. {ADVICE}").shown(as_json, puzzle))
        except PuzzleError as fault:
            puzzles.report(fault, reading)
        else:
            emit(reply.shown(as_json, puzzle))
            listing.stream(getattr(kinds, among), puzzle.id, as_json, budget)
    puzzles.finish()
