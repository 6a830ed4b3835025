"""`linkwright minimize`: the best clues to keep."""

from dataclasses import replace
from functools import partial
from typing import Any

import click

from linkwright import Budget
from linkwright.design import Goal, Proposal, minimize
from linkwright.formats import Picture
from linkwright.genres import model_of
from linkwright_studio.cli.common import Reply, answer_each
from linkwright_studio.cli.filtering import Wishes, filter_options
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options
from linkwright_studio.cli.pictures import many_loops_option, readings_of
from linkwright_studio.cli.proposing import DEFAULT_SECONDS, counted, proposed, unless_hopeless

CLAIMS = {
    Goal.MINIMAL: "none can be spared",
    Goal.MINIMUM: "the fewest possible",
    Goal.HARDEST: "the hardest",
}


def _reply(
    goal: Goal, wishes: Wishes, seed: int, picture: Picture | None, puzzle: Any, budget: Budget
) -> Reply:
    wanted, solution = wishes.filter(puzzle), None
    if picture is not None:
        wanted, solution = replace(wanted, barred=wanted.barred | picture.barred), picture.solution

    def show(found: Proposal[Any]) -> None:
        budget.report("Lower bound and best so far", found.lower_bound, len(found.chosen))

    def attempt() -> Reply:
        found = minimize(puzzle, goal, budget, solution=solution, wishes=wanted, seed=seed, on_better=show)
        bound = f"; the best has at least {found.lower_bound:,}" if found.lower_bound else ""
        claim = CLAIMS[goal] if found.proved else f"the best so far{bound}"
        model = model_of(puzzle)
        summary = (
            f"{len(found.chosen):,} of {counted(len(model.clues + model.pinned), 'clue')} kept: {claim}."
        )
        return proposed(found, summary)

    return unless_hopeless(puzzle, attempt)


@click.command("minimize")
@input_options
@click.option(
    "--goal",
    type=click.Choice([goal.value for goal in Goal]),
    default=Goal.MINIMAL.value,
    help="minimal: no clue to spare (the default). minimum: the fewest. hardest: the fewest easy ones.",
)
@many_loops_option
@click.option("--seed", type=int, default=0, metavar="S", help="Drop the clues in another order.")
@filter_options
@limit_options
@json_option
def command(
    source: str,
    genre: str | None,
    goal: str,
    many_loops: bool,
    seed: int,
    wishes: Wishes,
    limits: Limits,
    as_json: bool,
) -> None:
    """Trim a unique puzzle, or find clues for a picture of a loop.

    The goals minimum and hardest give the best so far after --time-limit, by default two minutes.
    """
    if goal != Goal.MINIMAL:
        limits = limits._replace(seconds=limits.seconds or DEFAULT_SECONDS)
    given, picture = readings_of(source, genre, many_loops)
    answer_each(given, genre, partial(_reply, Goal(goal), wishes, seed, picture), limits, as_json)
