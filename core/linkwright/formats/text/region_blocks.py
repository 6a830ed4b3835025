"""Finds the second block of a text grid, which names the region of each cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import TypeAlias

from linkwright.formats.regions import inner_sides
from linkwright.formats.text.lines import Line, cuts
from linkwright.formats.text.margins import Rows
from linkwright.formats.tokens import is_empty
from linkwright.model import REMOVED
from linkwright.vocabulary.tokens import BLOCKED

HEADING = re.compile(r"\W*(?:regions?|rooms?|areas?)\W*", re.IGNORECASE)

Found: TypeAlias = tuple[Line, Sequence[Line], Rows]
"""The last line of the clues, the lines that give their regions, and the names in those."""


def are_names(rows: Rows) -> bool:
    return bool(rows) and len(set(map(len, rows))) == 1 and not any(map(is_empty, chain(*rows)))


def look_like_regions(rows: Rows) -> bool:
    """Clues hardly ever lie so that the equal ones all hang together."""
    pieces = {(r, c): {(r, c)} for r, row in enumerate(rows) for c, name in enumerate(row) if name != REMOVED}
    for p, q in chain(*inner_sides(len(rows), len(rows[0]))):
        if p in pieces and rows[p[0]][p[1]] == rows[q[0]][q[1]] and pieces[p] is not pieces[q]:
            small, large = sorted((pieces[p], pieces[q]), key=len)
            large |= small
            pieces.update(dict.fromkeys(small, large))
    names = set(chain(*rows)) - {REMOVED}
    return 1 < len(names) == len(set(map(id, pieces.values()))) <= len(pieces) / 2 and len(pieces) >= 9


def without_regions(lines: list[Line], expected: bool) -> tuple[list[Line], dict[int, Rows]]:
    """The other lines, and each block of regions by the number of the last line of its clues."""
    taken: set[int] = set()
    regions: dict[int, Rows] = {}
    for last, block, names in (_sized(lines) if expected else []) or _unsized(lines, expected):
        regions[last.number] = names
        taken.update(line.number for line in block)
    rest = [line for line in lines if line.number not in taken]
    starts = {rest[at].number for at in range(1, len(rest)) if rest[at - 1].number in regions}
    return [replace(line, after_gap=True) if line.number in starts else line for line in rest], regions


def _sized(lines: Sequence[Line]) -> list[Found]:
    """Where each size line is followed by twice its rows, as on janko.at."""
    found: list[Found] = []
    at = 0
    while at < len(lines):
        if size := lines[at].size:
            for height, width in (size, size[::-1]):
                below = lines[at + 1 + height : at + 1 + 2 * height]
                names = next(cuts(below)) if 0 < len(below) == height else []
                if are_names(names) and len(names[0]) == width and not HEADING.fullmatch(below[0].text):
                    break
            else:
                return []
            found.append((lines[at + height], below, names))
            at += 2 * height
        elif lines[at].mostly_cells:
            return []
        at += 1
    return found


def _unsized(lines: Sequence[Line], expected: bool) -> Iterator[Found]:
    above: list[Line] = []
    heading: list[Line] = []
    for part in _parts(lines):
        half, size = len(part) // 2, part[0].size if len(part) == 1 else None
        is_said_again = size and len(above) in size and len(above) > 1 and (expected or heading)
        if above and (HEADING.fullmatch(part[0].text) or is_said_again):
            heading += part
            continue
        if heading and HEADING.fullmatch(heading[0].text) and above[-1].mostly_cells:
            yield above[-1], heading + part, next(cuts([line for line in part if line.words] or part))
            part = []
        elif names := _names(above[-len(part) :], part, expected) or (expected and _misfit(above, part)):
            yield above[-1], heading + part, names
            part = []
        elif (len(part) % 2 == 0 or not part[half].words) and (
            names := _names(part[:half], part[-half:], expected, is_apart=False)
        ):
            yield part[half - 1], part[half:], names
            part = []
        above, heading = part, []


def _parts(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """Runs of lines of one shape. A heading stands alone, and what follows it may be ragged."""
    part: list[Line] = []
    is_headed = False
    for line in lines:
        follows_heading = bool(part and HEADING.fullmatch(part[-1].text))
        is_alike = part and (
            line.is_shaped_like(part[-1]) or (is_headed and not part[-1].size and _is_ragged_row(line))
        )
        if part and (line.after_gap or follows_heading or HEADING.fullmatch(line.text) or not is_alike):
            yield part
            part, is_headed = [], follows_heading
        part.append(line)
    if part:
        yield part


def _misfit(clues: Sequence[Line], below: Sequence[Line]) -> Rows | None:
    """Names of another shape below clues are no second puzzle, but a fault to report."""
    if min(len(clues), len(below)) < 2 or are_names(next(cuts(clues))):
        return None
    return names if are_names(names := next(cuts(below))) else None


def _is_ragged_row(line: Line) -> bool:
    return line.mostly_cells and not line.size


def _names(
    clues: Sequence[Line], below: Sequence[Line], expected: bool, is_apart: bool = True
) -> Rows | None:
    """The block `below`, if it is shaped like the clues and is likelier their regions than more clues."""
    if len(clues) != len(below) or (len(below) == 1 and below[0].size):
        return None
    grid, names = next(cuts(clues)), next(cuts(below))
    if {*map(len, grid), *map(len, names)} != {len(grid[0])}:
        return None
    unnamed = (clue for clue, name in zip(chain(*grid), chain(*names), strict=True) if is_empty(name))
    if not all(clue.lower() == BLOCKED for clue in unnamed):
        return None
    if are_names(grid):
        return names if expected and is_apart and not look_like_regions(grid) else None
    return names if expected or look_like_regions(names) else None
