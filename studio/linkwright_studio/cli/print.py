"""`linkwright print`: a PDF of puzzles, with their rules and answers."""

from contextlib import closing
from functools import partial

import click

from linkwright import Budget
from linkwright.batch import in_order
from linkwright.errors import PuzzleError
from linkwright.formats import read_source
from linkwright.model import Puzzle
from linkwright_studio.cli.common import Puzzles, complain
from linkwright_studio.cli.options import Limits, input_options, limit_options
from linkwright_studio.cli.output import colour_option, deliver, on_boards, refuse_terminal
from linkwright_studio.cli.progress import Progress
from linkwright_studio.requirements import require_drawing
from linkwright_studio.sheets.checking import CHECK_SECONDS, Checked, check
from linkwright_studio.sheets.options import MOST_PER_PAGE, PAPERS, Options


@click.command()
@input_options
@click.option("-o", "--output", required=True, metavar="FILE.pdf", help="The file, or - for standard output.")
@click.option("--title", default="", help="The heading. The default is the genre.")
@click.option(
    "--paper", type=click.Choice(list(PAPERS), case_sensitive=False), default="A4", show_default=True
)
@click.option(
    "--per-page",
    type=click.IntRange(1, MOST_PER_PAGE),
    default=Options.per_page,
    show_default=True,
    metavar="N",
    help="Puzzles to a page. Boards that would be too small for a pencil get more room.",
)
@click.option("--answers", is_flag=True, help="Add pages of answers at the back.")
@click.option("--no-rules", is_flag=True, help="Leave out the rules and their example.")
@click.option("--no-difficulty", is_flag=True, help="Leave out each puzzle's level.")
@colour_option
@click.option("--strict", is_flag=True, help="Write nothing unless every puzzle is proved unique.")
@limit_options
def command(
    source: str,
    genre: str | None,
    output: str,
    title: str,
    paper: str,
    per_page: int,
    answers: bool,
    no_rules: bool,
    no_difficulty: bool,
    colour: bool,
    strict: bool,
    limits: Limits,
) -> None:
    """Lay puzzles out as a PDF, ready to print.

    INPUT is a file, - for standard input, or a link or game ID. Each puzzle is checked first, and one that is
    not proved unique is named in a warning.
    """
    refuse_terminal(output, "PDF")
    require_drawing()
    from linkwright_studio.sheets.output import pdf
    from linkwright_studio.sheets.sheet import Sheet

    options = Options(title, PAPERS[paper], per_page, answers, not no_rules, not no_difficulty, colour)
    puzzles = Puzzles(read_source(source, genre))
    if boards := [puzzle for _, puzzle in on_boards(puzzles)]:
        sheet = Sheet(check_all(boards, options.difficulty, limits), options)
        for warning in sheet.doubts() + sheet.flaws():
            complain(f"warning: {warning}")
        if strict and (puzzles.faulty or sheet.doubts()):
            raise PuzzleError("nothing was written, since not every puzzle is proved unique")
        with Progress() as progress:
            deliver(pdf(sheet, Budget(on_progress=progress)), output, partial=puzzles.faulty)
    puzzles.finish()


def check_all(puzzles: list[Puzzle], graded: bool, limits: Limits) -> list[Checked]:
    each = limits._replace(
        seconds=limits.seconds or CHECK_SECONDS, jobs=1 if len(puzzles) > 1 else limits.jobs
    )
    checked = []
    with (
        Progress() as progress,
        closing(in_order(partial(check_one, graded, each), puzzles, limits.jobs)) as results,
    ):
        for result in results:
            checked.append(result)
            progress("Checking", len(checked), len(puzzles))
    return checked


def check_one(graded: bool, limits: Limits, puzzle: Puzzle) -> Checked:
    return check(puzzle, limits.budget(), graded=graded)
