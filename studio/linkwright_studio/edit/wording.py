"""A report in a setter's words."""

from collections.abc import Mapping
from decimal import Decimal

from linkwright.boards import Cell, cell_name
from linkwright.design import Candidate, NoFill
from linkwright.genres import FILL, genre_named
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright.play import Level
from linkwright.solving import Verdict
from linkwright_studio.painting import has_pairs
from linkwright_studio.reporting import Report
from linkwright_studio.shell.widgets import briefly, counted, sentence

REGIONS_NOTE = (
    "Drag through cells to make them one region, or along the grid lines to draw its borders. "
    "A second click on a cell gives it a region of its own."
)
SKETCH_NOTE = (
    "Complete and Make It Unique keep the lines and crosses that you sketch. Solvers never see them."
)


def exactly(count: int) -> str:
    """Unlike an int, a Decimal prints with any number of digits."""
    return f"{Decimal(count):,}"


def clue_count(puzzle: Puzzle) -> str:
    tokens, genre = list(puzzle.tokens().values()), genre_named(puzzle.genre)
    if tokens and has_pairs(puzzle):
        return counted(len(tokens) // 2, "pair")
    if genre.has_regions and not tokens:
        return counted(len(set().union(*puzzle.regions) - {REMOVED}), "region") if puzzle.regions else ""
    return counted(len(tokens), "clue") if tokens else ""


def caption(draft: Puzzle, fill: Puzzle) -> str:
    """Under a thumbnail: its clues, and how many of them the draft had no place for."""
    if len(fill.region_cells) > len(draft.region_cells):
        return counted(len(fill.region_cells), "region")
    before, after = len(draft.tokens()), len(fill.tokens())
    added = (after - before) // (2 if has_pairs(fill) else 1)
    return clue_count(fill) + (f" (+{added})" if before and added > 0 else "")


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
            if not puzzle.tokens() and not puzzle.regions:
                return f"Click a cell to place a clue, or mark Slots to be filled.{uncounted}"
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
    if genre_named(puzzle.genre).has_regions and not report.conflict:
        return "No loop fits these regions as they stand. Make It Unique divides a large one."
    if not puzzle.tokens():
        return "Nothing can be drawn on this board as it stands. Click a cell to begin."
    if report.conflict is None:
        return "No drawing keeps all the rules."
    if not report.conflict:
        if FILL in puzzle.rules and has_pairs(puzzle):
            return "The pairs can be joined, but not so as to fill every cell."
        return "No drawing fits the cells that are open to the line. Open or block another cell."
    if len(report.conflict) == 1:
        return f"The ringed clue at {cell_name(min(report.conflict))} cannot be met."
    return "The ringed clues conflict. Change one, or let Mend It loosen a few."


def mended(changes: Mapping[Cell, str]) -> str:
    if not changes:
        return "Loosening the clues does not mend it: the board itself is at fault."
    gone = list(changes.values()).count(EMPTY)
    slots = len(changes) - gone
    turned = f"turned {counted(slots, 'clue')} into {'a slot' if slots == 1 else 'slots'}"
    parts = turned if slots else "", f"removed {counted(gone, 'clue')}" if gone else ""
    return f"Mend It {' and '.join(filter(None, parts))}. Now there is a solution."


def progress(level: Level, share: float, report: Report, slots: int, doubt_shown: bool) -> str:
    """How far a solver gets, and what the rest of the picture means."""
    solver = f"{'An' if level[0] in 'aeiou' else 'A'} {level} solver"
    if share >= 1:
        return f"{solver} can deduce all of it."
    percent = max(1, int(100 * share))
    reach = f"{solver} can deduce {percent}% of it." if share else f"{solver} finds no way in yet."
    if slots:
        return f"{reach} Complete fills the {'slot' if slots == 1 else counted(slots, 'slot')}."
    if report.verdict is Verdict.UNIQUE:
        return f"{reach} The faint lines need more."
    if doubt_shown:
        return f"{reach} The tint marks what is in doubt."
    return f"{reach} Point at a mark for its reason." if share else reach


def beyond(level: Level) -> str:
    return f"Every solution has this line, but reasoning at the {level} level does not reach it."


def way_to_finish(slots: bool, paged: bool) -> tuple[str, str]:
    """The text and the tip of the card's main button."""
    if paged:
        return "Keep This One\u2026", "Find the fewest changes that leave just the solution on the board"
    if slots:
        return "Complete", "Fill the slots so that the puzzle is unique (Ctrl+Enter)"
    return "Make It Unique", "Keep your clues and add a few more (Ctrl+Enter)"


def token_name(token: str) -> str:
    return "No clue" if token == EMPTY else token


def solutions_left(candidate: Candidate) -> str:
    if candidate.verdict is Verdict.MULTIPLE:
        return "several" if candidate.count is None else briefly(candidate.count)
    return "unique" if candidate.verdict is Verdict.UNIQUE else "not known"


def candidate_sentence(cell: Cell, candidate: Candidate) -> str:
    cells = " and ".join(map(cell_name, filter(None, (cell, candidate.partner))))
    change = "Clearing" if candidate.token == EMPTY else "This clue at"
    unique = candidate.verdict is Verdict.UNIQUE
    outcome = "makes the puzzle unique" if unique else "leaves several solutions"
    return f"{change} {cells} {outcome}. Click to do it."


def adding_instead(failure: NoFill, near_miss: bool) -> str:
    if failure.verdict is Verdict.NONE:
        cause = "Proved: " + str(failure).partition(";")[0] + "."
    else:
        cause = "No fill of just these slots was found, though one may exist."
    helps = " Slots at the rings would help." if failure.slots and near_miss else ""
    return f"{cause}{helps} The gallery adds clues instead."


def no_fill(failure: NoFill) -> str:
    proved = (
        "Proved: there is no such puzzle."
        if failure.verdict is Verdict.NONE
        else "None was found, but one may exist."
    )
    where = " The trouble lies in the tinted cells." if failure.cells else ""
    return f"{proved}\n{sentence(str(failure))}{where}"
