"""`linkwright generate`: new puzzles of a genre, size and level."""

from contextlib import closing
from random import randrange

import click

from linkwright import Budget
from linkwright.boards import SYMMETRIES, TILINGS
from linkwright.formats import record
from linkwright.generating import Request, generate_batch
from linkwright.genres import FILL, GENRES, MANY_LOOPS
from linkwright.play import Level
from linkwright_studio.cli.common import Reply, emit
from linkwright_studio.cli.options import Limits, json_option, limit_options, scheduler_option, size
from linkwright_studio.cli.progress import Progress
from linkwright_studio.cli.text_board import draw

SECONDS_EACH = 60


@click.command()
@click.argument("genre", type=click.Choice(list(GENRES), case_sensitive=False))
@click.argument("board", type=size, metavar="ROWSxCOLS")
@click.option(
    "--level",
    type=click.Choice([level.value for level in Level], case_sensitive=False),
    default="medium",
    show_default=True,
    help="The grade that every puzzle gets.",
)
@click.option("--number", type=click.IntRange(1, 1_000_000), default=1, metavar="N", help="How many puzzles.")
@click.option("--seed", type=int, help="The same seed gives the same puzzles. The default is a new one.")
@click.option(
    "--symmetry", type=click.Choice(list(SYMMETRIES)), default="none", help="Of the cells with clues."
)
@click.option("--tiling", type=click.Choice(list(TILINGS)), default="square", help="The shape of the cells.")
@click.option("--fill", is_flag=True, help="State the rule that every cell is used.")
@click.option("--many-loops", is_flag=True, help="Allow more than one loop.")
@json_option
@scheduler_option
@limit_options
def command(
    genre: str,
    board: tuple[int, int],
    level: str,
    number: int,
    seed: int | None,
    symmetry: str,
    tiling: str,
    fill: bool,
    many_loops: bool,
    as_json: bool,
    limits: Limits,
) -> None:
    """Make new puzzles, each proved unique and graded at the level asked.

    Each puzzle may take 60 seconds,
    unless --time-limit says otherwise. With --json the output is a collection that other commands read.
    """
    rules = frozenset(rule for rule, wanted in ((FILL, fill), (MANY_LOOPS, many_loops)) if wanted)
    request = Request(genre, *board, Level(level), symmetry, tiling, rules=rules)
    seed = randrange(10**6) if seed is None else seed
    with Progress() as progress:
        batch = generate_batch(
            request,
            number,
            seed,
            Budget(memory=limits.memory, on_progress=progress),
            seconds_each=limits.seconds or SECONDS_EACH,
            jobs=limits.jobs,
            scheduler=limits.scheduler,
        )
        with closing(batch):
            for puzzle in batch:
                text = "" if as_json else f"{request}, seed {seed}\n{draw(puzzle)}\n"
                with progress.hidden():
                    emit(Reply({**record(puzzle), "level": level, "seed": seed}, text).shown(as_json, puzzle))
