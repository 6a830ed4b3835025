"""From a table of typed cells to a puzzle, wherever the table was found."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from linkwright.boards import Cell, Edge, board_of
from linkwright.errors import PuzzleError
from linkwright.formats.guessing import only_fit
from linkwright.formats.reading import (
    AmbiguousGenre,
    CellFault,
    Outcome,
    Reading,
    Warnings,
    attempt,
    placed,
    quoted,
)
from linkwright.formats.regions import enclosed, has_split_region, with_plain_names
from linkwright.formats.text.captions import captioned, genres_named_in
from linkwright.formats.text.margins import Margins, Rows, blank_margins, margins_of
from linkwright.formats.tokens import (
    CODES,
    checked,
    is_empty,
    plain,
    spelled,
)
from linkwright.genres import BLOCKED, GENRES, Genre
from linkwright.model import EMPTY, Puzzle

EMPTY_EDGE = re.compile("the empty (first|last) |empty (rows|columns) |no border marks")
"""Doubts about where a board ends."""


@dataclass
class Table:
    cuts: list[Rows]
    """The ways to cut it into cells, the likeliest first."""
    place: Callable[[Cell], str]
    """Where a cell stood, such as "line 4"."""
    start: str = ""
    typed: Sequence[str] = ()
    """Each row as it was typed."""
    notes: list[str] = field(default_factory=list)
    """The text above it."""
    footnotes: list[str] = field(default_factory=list)
    warnings: tuple[str, ...] = ()
    is_sized: bool = False
    """Whether something has said where the board ends, so that it has no margins."""
    tiling: str = "square"
    regions: Rows = field(default_factory=list)
    borders: Sequence[Edge] | None = None
    shaded: Sequence[Cell] = ()
    suits: Callable[[Genre], bool] = lambda genre: True
    """Narrows a guess, by how the table looks."""


def read_table(table: Table, genre: str | None) -> Outcome:
    outcome = _read(table, genre)
    if not table.is_sized:
        trimmed = _inside(table, blank_margins(table.cuts[0]))
        if (margins := margins_of(trimmed.cuts[0])) and margins.meet:  # the labels tell where the board ends
            table = replace(trimmed, warnings=tuple(w for w in table.warnings if not EMPTY_EDGE.match(w)))
        if margins := margins_of(table.cuts[0]):
            outcome = _with_or_without(margins, table, outcome, _read(_inside(table, margins), genre))
    if isinstance(outcome, CellFault):
        return outcome
    return placed(outcome, table.start or table.place((0, 0)))


def _with_or_without(margins: Margins, table: Table, whole: Outcome, inner: Outcome) -> Outcome:
    """Labels may also be clues, so it is said whenever the choice is not certain."""
    rows = table.cuts[0]
    labels, cells = list(chain(*margins.labels(rows))), list(chain(*margins.inside(rows)))
    are_numbers = all(map(str.isdigit, labels))
    are_decimals = [bool(re.fullmatch("[0-9]+[.,]0+", cell)) for cell in cells if not is_empty(cell)]
    stand_out = margins.meet or (are_numbers and bool(are_decimals) and all(are_decimals))
    fits_whole, fits_inner = (isinstance(outcome, Reading | AmbiguousGenre) for outcome in (whole, inner))
    if not fits_whole and (stand_out or not are_numbers):
        return inner if fits_inner or stand_out else whole
    if not fits_inner or not are_decimals:
        return whole
    drops = stand_out or not fits_whole
    outcome = inner if drops else whole
    if isinstance(outcome, Reading) and not (margins.meet and min(len(rows), len(rows[0])) > 3):
        what = "as the numbers of rows or columns, not as clues" if drops else "as clues, not as a margin"
        return outcome._replace(warnings=(*outcome.warnings, f"the {margins} of the grid: read {what}"))
    return outcome


def _inside(table: Table, margins: Margins) -> Table:
    def moved(cell: Cell) -> Cell:
        return cell[0] - margins.top, cell[1] - margins.left

    rows = margins.inside(table.cuts[0])
    shaded = [(r, c) for r, c in map(moved, table.shaded) if 0 <= r < len(rows) and 0 <= c < len(rows[0])]
    has_own = table.regions and margins_of(table.regions) == margins
    return replace(
        table,
        cuts=[rows],
        place=lambda cell: table.place((cell[0] + margins.top, cell[1] + margins.left)),
        typed=table.typed[margins.top :],
        regions=margins.inside(table.regions) if has_own else table.regions,
        borders=None if table.borders is None else [(moved(p), moved(q)) for p, q in table.borders],
        shaded=shaded,
    )


def _read(table: Table, genre: str | None) -> Outcome:
    stated = genre or _genre_mentioned(table)

    def read_as(name: str) -> Reading:
        if not stated and not table.suits(GENRES[name]):
            raise PuzzleError("the board is not drawn as that of any genre that its clues fit")
        faults = []
        for rows in table.cuts if GENRES[name].has_arrows else table.cuts[:1]:
            try:
                return _reading(table, rows, name, bool(stated))
            except PuzzleError as fault:
                faults.append(fault)
        raise faults[0]

    why, tokens = "the grid does not state its genre", chain(*table.cuts[0])
    outcome = attempt("", read_as, stated) if stated else attempt("", only_fit, read_as, why, tokens)
    if not isinstance(outcome, CellFault):
        return outcome
    line = table.typed[outcome.cell[0]] if outcome.cell[0] < len(table.typed) else ""
    outcome.args = (outcome.args[0].replace(quoted(outcome.token), quoted(_as_typed(outcome.token, line))),)
    return outcome.placed(table.place(outcome.cell))


def _as_typed(token: str, line: str) -> str:
    """The token before its full-width characters were made plain."""
    origins = [at for at, letter in enumerate(line) for _ in plain(letter)]
    start = "".join(map(plain, line)).find(token)
    return line[origins[start] : origins[start + len(token) - 1] + 1] if token and start >= 0 else token


def _reading(table: Table, rows: Rows, name: str, is_stated: bool) -> Reading:
    genre, warnings, regions = GENRES[name], Warnings(), table.regions
    if genre.has_regions and not regions and table.borders is None and is_stated:
        if _are_clues(rows, genre):
            warnings.add("no second block gives the regions, so the whole board is one")
        else:
            warnings.add("the one block was read as the regions of a board with no clues")
            regions, rows = rows, [[EMPTY] * len(row) for row in rows]
    cells = [list(row) for row in _with_empties(rows, name, is_stated, warnings)]
    has_blocks = BLOCKED in CODES[name].typed.table
    for r, c in table.shaded:
        if not has_blocks:
            warnings.add("the colour of a cell was left out", (r, c))
        elif is_empty(cells[r][c]):
            cells[r][c] = BLOCKED
            warnings.add("a coloured cell was read as blocked", (r, c))
    puzzle = with_plain_names(checked(Puzzle(name, cells, tiling=table.tiling, regions=regions)))
    if regions and has_split_region(puzzle):
        warnings.add("cells with one name were read as one region, even where they lie apart")
    if table.borders is not None and not regions:
        if genre.has_regions:
            puzzle = enclosed(puzzle, table.borders)
        else:
            warnings.add("the borders between cells were left out")
    puzzle = captioned(puzzle, table.notes, table.footnotes, warnings)
    return Reading(puzzle, table.warnings + warnings.sentences())


def _are_clues(rows: Rows, genre: Genre) -> bool:
    """Rather than the names of regions, as numbers in every cell would be."""
    tokens = {spelled(cell, genre.name) for cell in chain(*rows)}
    return EMPTY in tokens or all(not t.isdigit() and genre.is_token(t, board_of(1, 1)) for t in tokens)


def _with_empties(rows: Rows, genre: str, is_stated: bool, warnings: Warnings) -> Rows:
    """Finds the filler of a grid that has none of the usual marks for an empty cell."""
    counts, codes = Counter(chain(*rows)), CODES[genre]
    has_marks = any(map(is_empty, counts))
    symbols = [token for token in counts if len(token) == 1 and not token.isalnum() and token not in "?#@"]
    if codes.paired and "0" in counts and (not has_marks or counts["0"] > 3):
        filler, in_doubt = "0", has_marks or counts["0"] == 2
    elif codes.numeric and not has_marks and len(symbols) == 1:
        filler, in_doubt = symbols[0], True
    elif is_stated and not has_marks and not GENRES[genre].is_token("0", board_of(1, 1)):
        filler, in_doubt = "0", False
    else:
        return rows
    if in_doubt:
        warnings.add(f"each {filler} was read as an empty cell")
    return [[EMPTY if token == filler else token for token in row] for row in rows]


def _genre_mentioned(table: Table) -> str | None:
    """A genre with regions counts only if there are some, since its name may be a title's plain word."""
    named = genres_named_in("".join(table.notes)) if table.notes else []
    has_regions = bool(table.regions) or table.borders is not None
    mentioned = [name for name in named if has_regions or not GENRES[name].has_regions]
    return mentioned[0] if len(mentioned) == 1 else None
