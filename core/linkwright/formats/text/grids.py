"""Plain text grids: of the paper's programs, TdZdd, thomasahle/numberlink, janko.at and spreadsheets."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.picture import is_picture
from linkwright.formats.reading import Outcome, cells_counted, quoted
from linkwright.formats.text.blanks import with_blanks_marked
from linkwright.formats.text.captions import genres_named_in
from linkwright.formats.text.drawn import STROKES, drawn_boards
from linkwright.formats.text.frames import unframed
from linkwright.formats.text.layout import Block, blocks_of
from linkwright.formats.text.lines import Line, cuts, lines_of, uses_marks
from linkwright.formats.text.margins import Rows
from linkwright.formats.text.region_blocks import without_regions
from linkwright.formats.text.table import Table, read_table
from linkwright.formats.tokens import is_empty
from linkwright.genres import GENRES
from linkwright.model import REMOVED


def read_grids(text: str, genre: str | None) -> Iterator[Outcome]:
    found = False
    for table in tables_in_text(text, genre):
        found = True
        yield table if isinstance(table, PuzzleError) else read_table(table, genre)
    if not found:
        raise PuzzleError("line 1: this is not a grid, a puzzle record, a puzzle link or a game ID")


def read_beside(text: str, genre: str | None) -> list[Outcome]:
    """The grids in a text that is mostly about something else, such as a letter with links."""
    try:
        tables = [table for table in tables_in_text(text, genre) if isinstance(table, Table)]
    except PuzzleError:
        return []
    return [read_table(table, genre) for table in tables if _is_board(table.cuts[0])]


def _is_board(rows: Rows) -> bool:
    return min(len(rows), len(rows[0])) > 1 and 5 * sum(map(is_empty, chain(*rows))) > len(rows) * len(
        rows[0]
    )


def tables_in_text(text: str, genre: str | None) -> Iterator[Table | PuzzleError]:
    """Drawn boards and plain grids, in order. Text after the last one becomes its footnotes."""
    lines, done = text.split("\n"), 0
    found: list[Table | PuzzleError] = []
    for start, end, drawn in (*drawn_boards(text), (len(lines), 0, None)):
        plain_grids, notes = _plain_grids(
            "\n" * done + "\n".join(lines[done:start]), genre, bool(drawn or done)
        )
        found += plain_grids
        if drawn:
            found.append(replace(drawn, notes=[line.text for line in notes]))
        elif found and isinstance(last := found[-1], Table):
            last.footnotes = [line.text for line in notes]
        done = end
    return iter(found)


def _plain_grids(
    text: str, genre: str | None, beside_drawing: bool
) -> tuple[list[Table | PuzzleError], list[Line]]:
    """Also the lines of text after the last grid."""
    if REMOVED in text and is_picture(text) and not re.search(r"[#.][ \t,;][#.]", text):
        raise PuzzleError("this is a picture of a loop, not a puzzle; `linkwright hints` finds clues for it")
    text, blank_doubts = with_blanks_marked(unframed(text if text.isascii() else text.translate(STROKES)))
    lines, regions = lines_of(text), dict[int, Rows]()
    if not genre or GENRES[genre].has_regions:
        named = [genre] if genre else genres_named_in(" ".join(re.findall("[A-Za-z ]{6,}", text)))
        lines, regions = without_regions(lines, any(GENRES[name].has_regions for name in named))
    blocks = list(blocks_of(lines))
    if beside_drawing and all(len(block.rows) < 2 for block in blocks):
        return [], lines
    notes = blocks.pop().notes if blocks and not (blocks[-1].rows or blocks[-1].header) else []
    tables: list[Table | PuzzleError] = []
    for block in blocks:
        start = f"line {(block.header or block.rows[0]).number}"
        try:
            table = _table(block, start, notes[0] if notes and block is blocks[-1] else None)
        except PuzzleError as fault:
            tables.append(PuzzleError(f"{start}: {fault}"))
            continue
        for row in block.rows:
            table.regions = regions.get(row.number, table.regions)
            table.warnings += (blank_doubts[row.number],) if row.number in blank_doubts else ()
        tables.append(table)
    return tables, notes


def _table(block: Block, start: str, below: Line | None) -> Table:
    if not block.header:
        block = _without_spacer(_padded(block))
    grids, rows = _even_cuts(block), block.rows
    return Table(
        grids,
        lambda cell: f"line {rows[cell[0]].number}",
        start,
        [row.text for row in rows],
        [line.text for line in block.notes],
        warnings=block.warnings + (() if block.header else tuple(_doubts(block, grids[0], below))),
        is_sized=bool(block.header),
    )


def _padded(block: Block) -> Block:
    """Some programs leave out the empty cells at the end of each row."""
    rows, width = block.rows, max(len(row.fields) for row in block.rows)
    short = [row.number for row in rows if len(row.fields) < width]
    if not short or uses_marks(rows) or not any("" in row.fields for row in rows):
        return block
    if not all(row.fields[-1] and row.mostly_cells for row in rows):
        return block
    doubt = f"rows with fewer than {width} cells were filled up with empty ones, as at line {short[0]}"
    rows = [replace(row, fields=row.fields + [""] * (width - len(row.fields))) for row in rows]
    return replace(block, rows=rows, warnings=(*block.warnings, doubt))


def _without_spacer(block: Block) -> Block:
    """In a spreadsheet, an empty row under the title is only space, unless it makes the board square."""
    first, *rest = block.rows
    if not block.notes or first.words or not rest:
        return block
    is_row = len(block.rows) == len(first.fields)
    doubt = f"the empty line {first.number} was {'' if is_row else 'not '}read as the first row of the board"
    return replace(block, rows=block.rows if is_row else rest, warnings=(*block.warnings, doubt))


def _doubts(block: Block, grid: Rows, below: Line | None) -> Iterator[str]:
    """Without a size header, where the board ends is partly a guess."""
    rows = block.rows
    if block.notes and not rows[0].after_gap:
        note = block.notes[-1]
        is_unsure = len(grid) + 1 == len(grid[0]) or ("" in note.fields and len(grid) != len(grid[0]))
        could_fit = note.is_shaped_like(rows[0]) and (len(note.words) > 1 or is_unsure)
        could_fit = could_fit or (note.text.startswith(tuple(",;\t")) and len(grid) != len(grid[0]))
        if (len(note.words) > 2 and note.mostly_cells) or (could_fit and not _is_sentence(note)):
            yield f"line {note.number} was read as a title, not as a row: {quoted(note.text.strip())}"
    if below and not below.after_gap and (below.is_shaped_like(rows[-1]) or below.mostly_cells):
        yield f"line {below.number} was read as a note, not as a row: {quoted(below.text.strip())}"
    columns = list(zip(*grid, strict=True))
    edges = {
        "first row": grid[0],
        "first column": columns[0],
        "last row": grid[-1],
        "last column": columns[-1],
    }
    for edge, cells in edges.items():
        if not any(cells) and not (edge == "first row" and block.warnings):
            yield f"the empty {edge} was read as part of the board"
    if uses_marks(rows) and not all(map(any, columns[1:-1])):
        yield "a blank column was read as empty cells; two boards must go one below the other"
    elif _has_wide_gap(rows):
        yield "a wide gap between columns was taken to mean nothing; two boards must go one below the other"
    elif not all(map(any, grid[1:-1])) and len(grid) > 1.5 * len(columns) + 1:
        yield "empty rows were read as part of one board; a title or a size line parts two grids"
    elif not all(map(any, columns[1:-1])) and len(columns) > 2 * len(grid):
        yield "empty columns were read as part of one board; two boards must go one below the other"


def _has_wide_gap(rows: list[Line]) -> bool:
    gaps = [[len(gap.expandtabs()) for gap in re.findall(r"\s+", row.text.strip())] for row in rows]
    least = [min(column) for column in zip(*gaps, strict=False)]
    is_spaced = all(len(row.fields) == len(gap) + 1 for row, gap in zip(rows, gaps, strict=True))
    return is_spaced and len(rows) > 1 and len(least) > 2 and max(least) > min(least) + 1


def _is_sentence(line: Line) -> bool:
    """Words with blanks between them, and no number or mark that could be a cell."""
    return all(word.isalpha() for word in " ".join(line.words).split()) and " " in line.text.strip()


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
            f"row {row + 1} (line {block.rows[row].number}) has {cells_counted(len(cut[row]))}, "
            f"but row {usual + 1} has {width}"
        )
    if size and block.width is None:
        found = f"{len(even[0])} rows of {len(even[0][0])} cells"
        raise PuzzleError(f"the header gives the size as {size[0]} by {size[1]}, but {found} follow")
    for line in block.rows:
        if len(line.fields) == 1 and len(line.fields[0]) > 1 and REMOVED in line.fields[0]:
            raise PuzzleError(f"the # in line {line.number} is a wall or part of a picture, not a clue")
    return even
