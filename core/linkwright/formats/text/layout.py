"""Finds where each grid of a text begins and ends."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from linkwright.boards import MAX_SIDE
from linkwright.formats.text.lines import Line, cuts, is_prose, uses_marks


@dataclass
class Block:
    """One grid. A `header` without a `width` is one that the rows disagree with.

    The last block may have only notes.
    """

    notes: list[Line] = field(default_factory=list)
    header: Line | None = None
    rows: list[Line] = field(default_factory=list)
    width: int | None = None
    warnings: tuple[str, ...] = ()


def blocks_of(lines: list[Line]) -> Iterator[Block]:
    block, index, sized = Block(), 0, False
    while index < len(lines):
        if _has_title_below(lines, index):
            lines[index], lines[index + 1] = lines[index + 1], lines[index]
        line = lines[index]
        if sized and not block.rows and line.size == (0, 0):  # thomasahle's end mark
            yield Block(lines[index + 1 :])
            return
        beside = block.rows[-1:] + lines[index + 1 : index + 2]
        could_be_row = bool(block.rows) and not line.after_gap and all(map(line.is_shaped_like, beside))
        if not could_be_row and (announced := _announced(lines, index)):
            if block.header or sum(row.mostly_cells for row in block.rows) > 1:
                yield from _parted(block)
            else:
                announced.notes = block.notes + block.rows
            yield announced
            block, index, sized = Block(), index + len(announced.rows), True
        elif is_prose(lines, index) and not _interrupts(block, lines, index):
            if block.rows:
                yield from _parted(block)
                block = Block()
            block.notes.append(line)
        elif (
            line.size
            and not block.rows
            and not block.header
            and not _could_be_row(line, lines[index + 1 :][:3])
        ):
            block.header = line
        else:
            block.rows.append(line)
        index += 1
    if block.rows or block.header:
        yield from _parted(block)
    elif block.notes:
        yield block


def _has_title_below(lines: Sequence[Line], index: int) -> bool:
    """Whether this is a size, with a title between it and its grid."""
    size = lines[index]
    if not (size.size and size.after_gap and index + 2 < len(lines) and is_prose(lines, index + 1)):
        return False
    return _announced([size, *lines[index + 2 : index + MAX_SIDE + 4]], 0) is not None


def _could_be_row(line: Line, others: Sequence[Line]) -> bool:
    padded = "" in line.fields and uses_marks(others)
    return bool(others) and len(line.fields) == len(others[0].fields) > 1 and not padded


def _interrupts(block: Block, lines: Sequence[Line], index: int) -> bool:
    """Whether words in the midst of rows are a damaged row, rather than the next title."""
    line = lines[index]
    if not block.rows or line.after_gap or line.text.lstrip().startswith("#"):
        return False
    more_rows = index + 1 < len(lines) and not lines[index + 1].after_gap and not is_prose(lines, index + 1)
    return line.mostly_cells or (more_rows and (not block.notes or len(block.rows) == 1))


def _announced(lines: Sequence[Line], index: int) -> Block | None:
    """The grid below this line, if the line gives its size in either order."""
    header = lines[index]
    if not header.size or not all(1 <= side <= MAX_SIDE for side in header.size):
        return None
    for height, width in (header.size, header.size[::-1]):
        end = index + 1 + height
        rows = list(lines[index + 1 : end])
        if len(rows) < height or not any({*map(len, cut)} == {width} for cut in cuts(rows)):
            continue
        more_rows = end < len(lines) and not (_is_next_size(lines[end], rows) or is_prose(lines, end))
        if more_rows and (not lines[end].after_gap or (height > 1 and rows[-1].after_gap)):
            continue
        doubt = f"line {header.number} was read as the size of the grid, not as its first row"
        return Block([], header, rows, width, (doubt,) if _could_be_row(header, rows) else ())
    return None


def _is_next_size(line: Line, above: Sequence[Line]) -> bool:
    """In a spreadsheet, two numbers right below rows as wide are more likely one more row."""
    return bool(line.size) and (line.after_gap or "" not in line.fields or not _could_be_row(line, above))


def _parted(block: Block) -> Iterator[Block]:
    """Without size headers, blank lines either part grids or mean nothing."""
    parts: list[list[Line]] = []
    for row in block.rows:
        if row.after_gap or not parts:
            parts.append([])
        parts[-1].append(row)
    if block.header or len(parts) == 1 or min(map(len, parts)) == 1 == max(map(len, parts)):
        yield block
        return
    widths = {len(next(cuts(part))[0]) for part in parts}
    same_width = len(widths) == 1
    alike = len(set(map(len, parts))) == 1 and widths != {len(block.rows)}
    advice = f"the blank line above line {parts[1][0].number} was taken"
    if same_width and not alike:
        yield replace(block, warnings=(f"{advice} to mean nothing; a title or a size line parts two grids",))
    elif min(map(len, parts)) == 1:
        yield block
    else:
        doubt = (f"{advice} to part two grids; remove it if they are one",) if same_width else ()
        yield replace(block, rows=parts[0], warnings=doubt)
        yield from (Block(rows=part) for part in parts[1:])
