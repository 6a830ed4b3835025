"""Plain text grids: of the paper's programs, TdZdd, thomasahle/numberlink, janko.at and spreadsheets."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.guessing import only_fit
from linkwright.formats.picture import is_picture
from linkwright.formats.reading import Outcome, Reading, attempt
from linkwright.formats.text.layout import Block, blocks_of
from linkwright.formats.text.lines import Line, Rows, cuts, lines_of
from linkwright.formats.tokens import CODES, EMPTY_MARKS, checked, plain
from linkwright.genres import GENRES
from linkwright.model import EMPTY, REMOVED, Puzzle


def read_grids(text: str, genre: str | None) -> Iterator[Outcome]:
    if re.search(r"^[ \t]*(?:\+[-+ ]{2}|[\u2500-\u257f])", text, re.MULTILINE):
        raise PuzzleError("this is a drawn board or solution, not a grid of clues")
    if REMOVED in text and is_picture(text) and not re.search(r"[#.][ \t,;][#.]", text):
        raise PuzzleError("this is a picture of a loop, not a puzzle; `linkwright hints` finds clues for it")
    found = False
    for block in blocks_of(lines_of(text)):
        found = True
        yield attempt(f"line {(block.header or block.rows[0]).number}", _read_block, block, genre)
    if not found:
        raise PuzzleError("line 1: this is not a grid, a puzzle record, a puzzle link or a game ID")


def _read_block(block: Block, genre: str | None) -> Reading:
    if not block.header:
        block = _without_spacer(block)
    grids = _even_cuts(block)
    title, author = _credits(block.notes)
    warnings = block.warnings + (() if block.header else tuple(_doubts(block, grids[0])))

    def read_as(name: str) -> Reading:
        faults = []
        for grid in grids if GENRES[name].has_arrows else grids[:1]:
            try:
                cells, remarks = _with_empties(grid, name)
                return Reading(checked(Puzzle(name, cells, title=title, author=author)), warnings + remarks)
            except PuzzleError as fault:
                faults.append(fault)
        raise faults[0]

    if stated := genre or _genre_mentioned(block.notes):
        return read_as(stated)
    return only_fit(read_as, "the grid does not state its genre", chain(*grids[0]))


def _without_spacer(block: Block) -> Block:
    """In a spreadsheet, an empty row under the title is only space, unless it makes the board square."""
    first, *rest = block.rows
    if not block.notes or first.words or not rest:
        return block
    is_row = len(block.rows) == len(first.fields)
    doubt = f"the empty line {first.number} was {'' if is_row else 'not '}read as the first row of the board"
    return replace(block, rows=block.rows if is_row else rest, warnings=(*block.warnings, doubt))


def _doubts(block: Block, grid: Rows) -> Iterator[str]:
    """Without a size header, where the board ends is partly a guess."""
    if block.notes and not block.rows[0].after_gap:
        note = block.notes[-1]
        if len(note.words) > 2 and note.mostly_cells:
            yield f"line {note.number} was read as a title, not as a row"
    for side, cells in (("row", grid[-1]), ("column", [row[-1] for row in grid])):
        if not any(cells):
            yield f"the empty last {side} was read as part of the board"


def _even_cuts(block: Block) -> list[Rows]:
    """The cuts whose rows are all as wide as they should be."""
    size = block.header.size if block.header else None
    if size:
        check_size(*size)
    if not block.rows:
        raise PuzzleError("a size with no grid below it")
    check_size(len(block.rows), 1)
    options = list(cuts(block.rows))
    widths = [Counter(map(len, cut)).most_common(1)[0] for cut in options]
    even = [cut for cut in options if {*map(len, cut)} == {block.width or len(cut[0])}]
    if block.width is None and len(options[0][0]) > 1 and options[0] not in even:
        even = [cut for cut in even if len(cut[0]) > 1]  # ragged packed rows are not a single column
    if not even:
        cut, (width, _) = max(zip(options[:-1], widths, strict=False), key=lambda option: option[1][1])
        row = next((r for r, cells in enumerate(cut) if len(cells) != width), None)
        if row is None:
            cut, width = options[0], widths[0][0]
            row = next(r for r, cells in enumerate(cut) if len(cells) != width)
        usual = next(r for r, cells in enumerate(cut) if len(cells) == width)
        raise PuzzleError(
            f"row {row + 1} (line {block.rows[row].number}) has {len(cut[row])} cells, "
            f"but row {usual + 1} has {width}"
        )
    if size and block.width is None:
        found = f"{len(even[0])} rows of {len(even[0][0])} cells"
        raise PuzzleError(f"the header gives the size as {size[0]} by {size[1]}, but {found} follow")
    for line in block.rows:
        if len(line.fields) == 1 and len(line.fields[0]) > 1 and REMOVED in line.fields[0]:
            raise PuzzleError(f"the # in line {line.number} is a wall or part of a picture, not a clue")
    return even


def _with_empties(grid: Rows, genre: str) -> tuple[Rows, tuple[str, ...]]:
    """Finds the filler of a grid that has none of the usual marks for an empty cell."""
    counts = Counter(chain(*grid))
    has_marks = "" in counts or not EMPTY_MARKS.isdisjoint(counts)
    symbols = [token for token in counts if len(token) == 1 and not token.isalnum() and token not in "?#@"]
    if CODES[genre].paired and "0" in counts and (not has_marks or counts["0"] > 3):
        filler, in_doubt = "0", has_marks or counts["0"] == 2
    elif CODES[genre].numeric and not has_marks and len(symbols) == 1:
        filler, in_doubt = symbols[0], True
    else:
        return grid, ()
    cells = [[EMPTY if token == filler else token for token in row] for row in grid]
    return cells, (f"each {filler} was read as an empty cell",) if in_doubt else ()


def _credits(notes: list[Line]) -> tuple[str, str]:
    title = author = ""
    for line in notes:
        text = line.text.strip().rstrip(",;\t ")
        if text[:1] == text[-1:] == '"':
            text = text[1:-1].replace('""', '"')
        if by := re.match(r"(?:by\s|author\s*:)\s*(.*)", text, re.IGNORECASE):
            author = author or by[1]
        elif not text.startswith(("#", "//", "%", "[")):
            title = title or re.sub(r"^title\s*:\s*", "", text, flags=re.IGNORECASE)
    return title, author


def _genre_mentioned(notes: list[Line]) -> str | None:
    letters = re.sub("[^a-z]", "", plain("".join(line.text for line in notes)).lower())
    mentioned = [name for name in GENRES if name in letters]
    return mentioned[0] if len(mentioned) == 1 else None
