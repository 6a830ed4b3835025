"""`linkwright hints`: every good set of clues for one solution."""

from collections.abc import Callable
from typing import Any

import click

from linkwright import Budget
from linkwright.design import AnyPuzzle, ClueSets, clue_sets, fully_clued, only_solution
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import Picture, record
from linkwright.genres import model_of
from linkwright.model import Puzzle
from linkwright_studio.cli.common import Puzzles, Reply, digits, emit
from linkwright_studio.cli.filtering import Wishes, filter_options
from linkwright_studio.cli.listing import Listing, by_size, histogram, listing_options, shown
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options
from linkwright_studio.cli.pictures import many_loops_option, readings_of
from linkwright_studio.cli.progress import Progress
from linkwright_studio.cli.proposing import DEFAULT_SECONDS, counted
from linkwright_studio.cli.text_board import draw

ADVICE = "Raise the limit, bar or require some cells, or let `linkwright minimize` find one good puzzle."
COUNTS = ("good", "minimal", "minimum", "fewest", "hardest")
NARROWINGS: dict[str, Callable[[Any, Budget], ClueSets[Any]]] = {
    "minimal": ClueSets.minimal,
    "minimum": ClueSets.minimum,
    "hardest": ClueSets.hardest,
}


def _summary(good: ClueSets[Any], budget: Budget) -> Reply:
    sizes = good.sizes(budget)
    total, fewest = sum(sizes.values()), min(sizes, default=None)
    fields = dict(zip(COUNTS, (digits(total), "0", "0", fewest, None), strict=True), by_clues=by_size(sizes))
    if fewest is None:
        return _why_none(good, fields, budget)
    hardest = next(good.puzzles("hardest", budget=budget))
    fields["hardest"] = record(hardest).get("grid" if isinstance(hardest, Puzzle) else "hints", [])
    fields["minimum"] = digits(sizes[fewest])
    try:
        minimal = good.minimal(budget).count(budget)
    except OutOfBudget as stop:  # it is the costliest count, and the others stand without it
        fields |= {"minimal": None, "reason": str(stop)}
        spare = f"unknown how many have no clue to spare ({stop})"
    else:
        fields["minimal"] = digits(minimal)
        spare = f"{digits(minimal, grouped=True)} with no clue to spare"
    text = (
        f"{counted(total, 'good clue set')}; {spare}; "
        f"{digits(sizes[fewest], grouped=True)} with the fewest clues, {fewest}."
    )
    if pinned := model_of(good.full).pinned:
        text += f" Each also keeps {counted(len(pinned), 'clue')} that the rules need, which are not counted."
    return Reply(fields, lambda: f"{text}\n\n{histogram(sizes, 'clues')}\n\nThe hardest:\n{shown(hardest)}")


def _why_none(good: ClueSets[Any], fields: dict[str, Any], budget: Budget) -> Reply:
    if (rival := good.rival(budget)) is None:
        return Reply({**fields, "rival": None}, "No good clue set passes the filters.")
    edges = [edge for edge in model_of(good.full).graph.edges if edge in rival]
    text = f"No clue set is good: this other solution fits every allowed clue.\n{draw(good.widest(), rival)}"
    return Reply({**fields, "rival": edges}, text)


def _good_sets(
    puzzle: AnyPuzzle, picture: Picture | None, every_cell: bool, wishes: Wishes, budget: Budget
) -> ClueSets[Any]:
    wanted = wishes.filter(puzzle)
    solution = picture.solution if picture else only_solution(puzzle, budget)
    full: Any = fully_clued(puzzle, solution) if every_cell and isinstance(puzzle, Puzzle) else puzzle
    barred = wanted.excluded(full).union(picture.barred if picture else ())
    return clue_sets(full, solution, barred, budget, required=wanted.required).filtered(wanted, budget)


@click.command("hints")
@input_options
@many_loops_option
@click.option(
    "--every-cell", is_flag=True, help="For a puzzle: allow every clue that fits, not just its own."
)
@listing_options
@click.option(
    "--among",
    type=click.Choice(["good", *NARROWINGS]),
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
                searching = budget.part(limits.seconds or DEFAULT_SECONDS)
                good = _good_sets(puzzle, picture, every_cell, wishes, searching)
                chosen = NARROWINGS[among](good, searching) if among in NARROWINGS else good
                reply = listing.with_heat(_summary(good, searching), chosen, puzzle, budget)
        except OutOfBudget as stop:
            unknown = {**dict.fromkeys(COUNTS), "reason": str(stop)}
            emit(Reply(unknown, f"Unknown: {stop}. {ADVICE}").shown(as_json, puzzle))
        except PuzzleError as fault:
            puzzles.report(fault, reading)
        else:
            emit(reply.shown(as_json, puzzle))
            listing.stream(chosen, puzzle.id, as_json, budget)
    puzzles.finish()
