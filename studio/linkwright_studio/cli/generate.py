"""`linkwright generate`: new puzzles of a genre, size and level, or a whole plan of them."""

import shlex
from contextlib import closing
from pathlib import Path
from random import randrange
from typing import Any

import click
from click.core import ParameterSource

from linkwright import Budget, PuzzleError
from linkwright.boards import SYMMETRIES, TILINGS, Cell
from linkwright.formats import record
from linkwright.generating import AUTO, Request, Style, generate_plan
from linkwright.genres import FILL, GENRES, MANY_LOOPS
from linkwright.play import Level
from linkwright_studio.cli.common import Reply, emit
from linkwright_studio.cli.options import Limits, json_option, limit_options, scheduler_option, size
from linkwright_studio.cli.progress import Progress
from linkwright_studio.cli.text_board import draw

SECONDS_EACH = 60
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
SAMPLE = f"{next(iter(GENRES))} 10x10"
BLANK_MARKS = ".-"

ROW: list[click.Parameter] = [
    click.Argument(
        ["genre"], type=click.Choice(list(GENRES), case_sensitive=False), required=False, metavar="GENRE"
    ),
    click.Argument(["board"], type=size, required=False, metavar="ROWSxCOLS"),
    click.Option(
        ["--level"],
        type=click.Choice([level.value for level in Level], case_sensitive=False),
        default="medium",
        show_default=True,
        help="The grade that every puzzle gets.",
    ),
    click.Option(
        ["--number"], type=click.IntRange(1, 1_000_000), default=1, metavar="N", help="How many puzzles."
    ),
    click.Option(
        ["--style"],
        type=click.Choice([style.value for style in Style]),
        default=Style.PATTERNED.value,
        show_default=True,
        help="Clues in a pattern, or only those that the level needs.",
    ),
    click.Option(
        ["--symmetry"],
        type=click.Choice([AUTO, *SYMMETRIES]),
        default=AUTO,
        show_default=True,
        help="Of the cells with clues.",
    ),
    click.Option(["--theme"], default="", metavar="NAME", help="One of the genre's themes, such as no-0."),
    click.Option(["--word"], default="", metavar="TEXT", help="Spell this with clues."),
    click.Option(
        ["--layout"], type=FILE, help="Put clues just where this text grid has a mark other than . or -."
    ),
    click.Option(["--technique"], default="", metavar="NAME", help="A technique that the solve must use."),
    click.Option(
        ["--tiling"], type=click.Choice(list(TILINGS)), default="square", help="The shape of the cells."
    ),
    click.Option(["--rule"], multiple=True, metavar="NAME", help="Add one of the genre's optional rules."),
    click.Option(["--fill"], is_flag=True, help=f"The same as --rule {FILL}."),
    click.Option(["--many-loops"], is_flag=True, help=f"The same as --rule {MANY_LOOPS}."),
]
"""What the command line, or a row of a plan, says of the puzzles."""


@click.command(
    params=list(ROW),
    help=f"""Make new puzzles, each proved unique and graded at the level asked.

    GENRE is one of {", ".join(GENRES)}. Each puzzle may take {SECONDS_EACH} seconds, unless --time-limit
    says otherwise. With --json the output is a collection that other commands read.
    """,
)
@click.option(
    "--plan", type=FILE, help="Make several batches. Each line has a GENRE, a size and any options above."
)
@click.option("--seed", type=int, help="The same seed gives the same puzzles. The default is a new one.")
@json_option
@scheduler_option
@limit_options
def command(plan: Path | None, seed: int | None, as_json: bool, limits: Limits, **wish: Any) -> None:
    if plan and wish["genre"]:
        raise click.UsageError("give a GENRE and a size, or --plan, but not both")
    rows = _read_plan(plan, wish) if plan else [_row(wish)]
    seed = randrange(10**6) if seed is None else seed
    with Progress() as progress:
        made = generate_plan(
            rows,
            seed,
            Budget(memory=limits.memory, on_progress=progress),
            seconds_each=limits.seconds or SECONDS_EACH,
            jobs=limits.jobs,
            scheduler=limits.scheduler,
        )
        with closing(made):
            for row, puzzle in made:
                request = rows[row][0]
                text = "" if as_json else f"{request}, seed {seed}\n{draw(puzzle)}\n"
                fields = {**record(puzzle), "level": request.level.value, "seed": seed}
                with progress.hidden():
                    emit(Reply(fields, text).shown(as_json, puzzle))


def _row(wish: dict[str, Any]) -> tuple[Request, int]:
    if not wish["board"]:
        raise click.UsageError(f"give a GENRE and a size, as in: {SAMPLE}")
    flags = ((FILL, wish["fill"]), (MANY_LOOPS, wish["many_loops"]))
    rows, cols = wish["board"]
    request = Request(
        wish["genre"],
        rows,
        cols,
        rules=frozenset([*wish["rule"], *(rule for rule, wanted in flags if wanted)]),
        layout=_read_layout(wish["layout"], rows, cols) if wish["layout"] else frozenset(),
        **{
            name: wish[name]
            for name in ("level", "symmetry", "tiling", "style", "theme", "word", "technique")
        },
    )
    return request, wish["number"]


def _read_plan(path: Path, defaults: dict[str, Any]) -> list[tuple[Request, int]]:
    """The command line's options hold for every row that does not set them itself."""
    rows, parser = [], click.Command("row", params=ROW, add_help_option=False)
    for number, line in enumerate(_lines(path), 1):
        try:
            if words := shlex.split(line, comments=True):
                row = parser.make_context("row", words)
                given = (
                    name
                    for name in row.params
                    if row.get_parameter_source(name) is ParameterSource.COMMANDLINE
                )
                rows.append(_row(defaults | {name: row.params[name] for name in given}))
        except (click.UsageError, PuzzleError, ValueError) as fault:
            cause = fault.format_message() if isinstance(fault, click.UsageError) else fault
            raise PuzzleError(f"{path}, line {number}: {cause}") from None
    if not rows:
        raise PuzzleError(f"{path} has no rows; write lines such as: {SAMPLE} --level easy --number 20")
    return rows


def _read_layout(path: Path, rows: int, cols: int) -> frozenset[Cell]:
    marks = ["".join(line.split()) for line in _lines(path) if line.strip()]
    if len(marks) != rows or any(len(line) != cols for line in marks):
        raise PuzzleError(f"the layout in {path} needs {rows} lines of {cols} marks each")
    cells = frozenset((r, c) for r in range(rows) for c in range(cols) if marks[r][c] not in BLANK_MARKS)
    if not cells:
        raise PuzzleError(f"the layout in {path} marks no cell")
    return cells


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8-sig").splitlines()
    except UnicodeDecodeError:
        raise PuzzleError(f"{path} is not UTF-8 text") from None
