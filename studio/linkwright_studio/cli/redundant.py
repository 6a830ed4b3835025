"""`linkwright redundant`: the clues that a puzzle can spare."""

import click

from linkwright import Budget
from linkwright.design import places, redundant_clues
from linkwright_studio.cli.common import AnyPuzzle, Reply, answer_each
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options
from linkwright_studio.cli.proposing import counted


def _reply(puzzle: AnyPuzzle, budget: Budget) -> Reply:
    spare = redundant_clues(puzzle, budget)
    names = [name for name, place in places(puzzle).items() if place in spare]
    text = f"{counted(len(spare), 'clue')} can be spared, one at a time: {' '.join(names)}"
    return Reply({"redundant": sorted(spare)}, text if spare else "Every clue is needed.")


@click.command("redundant")
@input_options
@limit_options
@json_option
def command(source: str, genre: str | None, limits: Limits, as_json: bool) -> None:
    """List the clues that a unique puzzle stays unique without."""
    answer_each(source, genre, _reply, limits, as_json)
