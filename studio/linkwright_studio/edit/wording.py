"""A report in a setter's words."""

from decimal import Decimal

from linkwright.boards import cell_name
from linkwright.genres import FILL, genre_named
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright.vocabulary import Label
from linkwright_studio.reporting import Report
from linkwright_studio.shell.widgets import briefly, counted, sentence


def exactly(count: int) -> str:
    """Unlike an int, a Decimal prints with any number of digits."""
    return f"{Decimal(count):,}"


def clue_count(puzzle: Puzzle) -> str:
    tokens, genre = list(puzzle.tokens().values()), genre_named(puzzle.genre)
    if tokens and isinstance(genre.glyph(tokens[0]), Label):
        return counted(len(tokens) // 2, "pair")
    return counted(len(tokens), "clue") if tokens else ""


def headline(report: Report, total: int | None) -> str:
    match report.verdict:
        case Verdict.UNIQUE:
            return "Unique"
        case Verdict.NONE:
            return "No solution"
        case Verdict.MULTIPLE:
            return "Several solutions" if total is None else f"{briefly(total)} solutions"
        case Verdict.UNKNOWN:
            return "Not known"
    return "Checking\u2026" if report.unfinished is None else "Not finished yet"


def detail(report: Report, puzzle: Puzzle, working: bool) -> str:
    match report.verdict:
        case Verdict.UNIQUE:
            return "This puzzle has exactly one solution."
        case Verdict.NONE:
            return _conflict(report, puzzle)
        case Verdict.MULTIPLE:
            uncounted = "" if working or report.count is not None else " They were not all counted."
            if not puzzle.tokens():
                return f"The board is blank. Click a cell to begin, or draw a solution in Design.{uncounted}"
            if report.shared is None:
                return "There is more than one." + uncounted
            if not report.compared:
                return f"Lines drawn are in every one and the tint is in doubt; the rest is open.{uncounted}"
            shared = "The lines drawn are in every one." if report.shared else "No line is in every one."
            return f"{shared} The tinted part is in doubt.{uncounted}"
        case Verdict.UNKNOWN:
            found = (
                "One solution was found, but there may be others."
                if report.solutions
                else "It may have any number."
            )
            return f"The search ended early. {found}"
    return sentence(report.remark)


def _conflict(report: Report, puzzle: Puzzle) -> str:
    if report.remark:
        return sentence(report.remark)
    if not puzzle.tokens():
        return "Nothing can be drawn on this board as it stands. Click a cell to begin."
    if report.conflict is None:
        return "No drawing keeps all the rules."
    if not report.conflict:
        if FILL in puzzle.rules:
            return "The pairs can be joined, but not so as to fill every cell."
        return "No drawing fits the cells that are open to the line. Open or block another cell."
    if len(report.conflict) == 1:
        return f"The ringed clue at {cell_name(min(report.conflict))} cannot be met."
    return "The ringed clues conflict. Change or remove one of them."
