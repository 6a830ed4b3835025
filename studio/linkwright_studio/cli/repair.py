"""`linkwright repair`: the least change that makes a draft unique."""

from functools import partial
from itertools import islice

import click

from linkwright import Budget
from linkwright.design import Remedy, remedy_for, repair
from linkwright.errors import PuzzleError
from linkwright.model import Puzzle
from linkwright.solving import each_solution
from linkwright_studio.cli.common import AnyPuzzle, Reply, answer_each
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options
from linkwright_studio.cli.proposing import DEFAULT_SECONDS, counted, proposed, unless_hopeless


def _repaired(draft: Puzzle, number: int | None, budget: Budget) -> Reply:
    remedy, solution = remedy_for(draft.genre), None
    if number is not None:
        if remedy is Remedy.BLOCKS:
            raise PuzzleError("--solution does not apply: new blocks change the loop")
        if (solution := next(islice(each_solution(draft, budget), number - 1, None), None)) is None:
            raise PuzzleError(f"the draft has no solution number {number}")
    found = repair(draft, solution, budget)
    proof = "the fewest possible" if found.proved else "not proved the fewest"
    scope = "" if remedy is Remedy.BLOCKS else " for this solution"
    summary = f"Unique with {counted(len(found.chosen), f'extra {remedy}')}; {proof}{scope}."
    if not found.proved and found.lower_bound:
        summary += f" It takes at least {found.lower_bound:,}."
    return proposed(found, summary if found.chosen else "Unique already.", added=sorted(found.chosen))


def _reply(number: int | None, draft: AnyPuzzle, budget: Budget) -> Reply:
    if not isinstance(draft, Puzzle):
        raise PuzzleError("repair needs a board, and this puzzle is on a graph")
    return unless_hopeless(draft, partial(_repaired, draft, number, budget))


@click.command("repair")
@input_options
@click.option(
    "--solution",
    "number",
    type=click.IntRange(1, 10**9),
    metavar="N",
    help="Keep the Nth solution that the search finds. The default is the first that can be kept.",
)
@limit_options
@json_option
def command(source: str, genre: str | None, number: int | None, limits: Limits, as_json: bool) -> None:
    """Make a draft unique with the fewest extra clues, pairs or blocks.

    It gives the best so far after --time-limit, by default two minutes.
    """
    limits = limits._replace(seconds=limits.seconds or DEFAULT_SECONDS)
    answer_each(source, genre, partial(_reply, number), limits, as_json)
