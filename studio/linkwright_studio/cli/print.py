"""`linkwright print`: a PDF of puzzles with their rules and answers, as a handout or as a book."""

import re
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any

import click

from linkwright import Budget
from linkwright.batch import in_order
from linkwright.errors import PuzzleError
from linkwright.formats import read_with_book
from linkwright.model import Puzzle
from linkwright_studio.cli.common import Puzzles, complain
from linkwright_studio.cli.options import Limits, input_options, limit_options
from linkwright_studio.cli.output import deliver, on_boards, refuse_terminal
from linkwright_studio.cli.progress import Progress
from linkwright_studio.requirements import require_drawing
from linkwright_studio.sheets.checking import CHECK_SECONDS, Checked, check
from linkwright_studio.sheets.options import BOOK, MOST_PER_PAGE, SECTIONS, Options
from linkwright_studio.sheets.paper import PAPERS, paper_from

switch = partial(click.option, default=None)
"""None where it is not given, so that the document's choice stands."""


def text_file(name: str) -> str:
    """As a click type. Lines that an editor has wrapped are joined again."""
    try:
        with open(name, "rb") as file:  # noqa: PTH123
            data = file.read()
        text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except OSError as fault:
        raise ValueError(f"{name} cannot be read: {fault.strerror}") from None
    except UnicodeDecodeError:
        raise ValueError(f"{name} is not plain text in UTF-8") from None
    lines = [line.rstrip() for line in text.splitlines()]
    text = "\n".join(lines)
    return re.sub(r"(?<=.{60})\n(?=\w)", " ", text) if all(len(line) <= 120 for line in lines) else text


@click.command()
@input_options
@click.option("-o", "--output", required=True, metavar="FILE.pdf", help="The file, or - for standard output.")
@click.option("--title", help="The heading. The default is the genre.")
@click.option(
    "--paper",
    type=paper_from,
    metavar="SIZE",
    help=f"Such as 6x9in or 148x210mm, or one of {', '.join(PAPERS)}. By default A4, or 6x9in for a book.",
)
@click.option(
    "--per-page",
    type=click.IntRange(1, MOST_PER_PAGE),
    metavar="N",
    help="Puzzles to a page: 4, or 2 in a book. Boards that would be too small for a pencil get more room.",
)
@switch("--answers/--no-answers", help="Pages of answers at the back. A book has them by default.")
@switch("--nudges/--no-nudges", help="Before the answers, where to start and how to pass the hardest spot.")
@switch("--rules/--no-rules", help="The rules and their example, which are there by default.")
@switch("--difficulty/--no-difficulty", help="Each puzzle's level, which is there by default.")
@switch("--qr/--no-qr", help="Under each puzzle, a code that opens it on puzz.link.")
@switch("--colour/--no-colour", "--color/--no-color", help="The default is black and white.")
@switch("--large-print/--no-large-print", help="No text under 16 pt.")
@switch("--booklet/--no-booklet", help="Two pages to a side of the paper, to print on both sides and fold.")
@switch("--links/--no-links", help="Bookmarks and links, which are there by default.")
@switch("--book/--no-book", help="A title page, contents, sections, and margins for binding.")
@click.option("--sections", type=click.Choice(SECTIONS), help="How a book is divided. The default is genre.")
@switch("--techniques/--no-techniques", help="Those that a section's puzzles need, there by default.")
@click.option("--subtitle", help="For a book's title page. The default says what is in it.")
@click.option("--author", help="For a book's title page.")
@click.option("--introduction", type=text_file, metavar="FILE", help="Plain text, for after the contents.")
@click.option("--imprint", type=text_file, metavar="FILE", help="Plain text, for the back of the title page.")
@click.option("--strict", is_flag=True, help="Write nothing unless every puzzle is proved unique.")
@click.option("--force", is_flag=True, help="Write a book even if it is unfit for the press.")
@limit_options
def command(
    source: str, genre: str | None, output: str, strict: bool, force: bool, limits: Limits, **choices: Any
) -> None:
    """Lay puzzles out as a PDF, ready to print.

    INPUT is a file, - for standard input, or a link or game ID. Each puzzle is checked first, and one that is
    not proved unique is named in a warning. The choices that a document was saved with stand, except for
    those that are given here.
    """
    refuse_terminal(output, "PDF")
    require_drawing()
    from linkwright_studio.sheets.layout.frame import Frame
    from linkwright_studio.sheets.output.pdf import pdf
    from linkwright_studio.sheets.sheet import Sheet

    outcomes, saved = read_with_book(source, genre)
    options = _options(saved, {name: value for name, value in choices.items() if value is not None})
    Frame.of(options)  # a page that is too small need not wait for the check
    puzzles = Puzzles(outcomes)
    if boards := [puzzle for _, puzzle in on_boards(puzzles)]:
        sheet = Sheet(check_all(boards, options, limits), options)
        flaws = sheet.flaws()
        for warning in sheet.doubts() + [flaw.clause for flaw in flaws]:
            complain(f"warning: {warning}")
        if strict and (puzzles.faulty or sheet.doubts()):
            raise PuzzleError("nothing was written, since not every puzzle is proved unique")
        if flaws and flaws[0].spoils and not force:
            raise PuzzleError(f"nothing was written, since {flaws[0].clause}; --force writes the book anyway")
        with Progress() as progress:
            deliver(pdf(sheet, Budget(on_progress=progress)), output, partial=puzzles.faulty)
    puzzles.finish()


def _options(saved: Any, given: dict[str, Any]) -> Options:
    chosen = saved | given
    usual = BOOK if chosen.get("book") is True else Options()
    usual = replace(usual, paper=Options.paper) if chosen.get("booklet") is True else usual
    options, faults = usual.restored(saved)
    options = replace(options, **given)
    idle = {"sections", "techniques", "subtitle", "author", "introduction", "imprint"}.intersection(given)
    if idle and not options.book:
        raise click.UsageError(f"--{min(idle)} is for a book: add --book")
    for fault in faults:
        complain(f"warning: {fault}")
    return options


def check_all(puzzles: list[Puzzle], options: Options, limits: Limits) -> list[Checked]:
    each = limits._replace(
        seconds=limits.seconds or CHECK_SECONDS, jobs=1 if len(puzzles) > 1 else limits.jobs
    )
    checked = []
    with (
        Progress() as progress,
        closing(in_order(partial(check_one, options, each), puzzles, limits.jobs)) as results,
    ):
        for result in results:
            checked.append(result)
            progress("Checking", len(checked), len(puzzles))
    return checked


def check_one(options: Options, limits: Limits, puzzle: Puzzle) -> Checked:
    checked = check(puzzle, limits.budget(), graded=options.difficulty or options.book)
    if options.nudges and not checked.doubt:
        from linkwright_studio.sheets.diagrams import nudges_for

        return checked._replace(nudges=nudges_for(puzzle, limits.budget()))
    return checked
