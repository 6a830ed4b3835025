"""Finds the second block of a text grid, which names the region of each cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from linkwright.formats.regions import inner_sides
from linkwright.formats.text.lines import Line, cuts
from linkwright.formats.text.margins import Rows
from linkwright.formats.tokens import is_empty
from linkwright.model import REMOVED

HEADING = re.compile(r"\W*(?:regions?|rooms?|areas?)\W*", re.IGNORECASE)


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
    above: list[Line] = []
    heading: list[Line] = []
    for part in _parts(lines):
        if HEADING.fullmatch(part[0].text):
            heading = part
            continue
        half = len(part) // 2
        if above and (names := _names(above, part, expected, bool(heading))):
            taken.update(line.number for line in (*heading, *part))
            regions[above[-1].number], part = names, []
        elif len(part) == 1 and part[0].size and above and part[0].after_gap:  # the size, said again
            heading = [*heading, *part] if expected or heading else []
            continue
        elif (len(part) % 2 == 0 or not part[half].words) and (
            names := _names(part[:half], part[-half:], expected, False)
        ):
            taken.update(line.number for line in part[half:])
            regions[part[half - 1].number], part = names, []
        above, heading = part, []
    rest = [line for line in lines if line.number not in taken]
    starts = {min((line.number for line in rest if line.number > last), default=0) for last in regions}
    return [replace(line, after_gap=True) if line.number in starts else line for line in rest], regions


def _parts(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """Runs of lines of one shape. A heading stands alone."""
    part: list[Line] = []
    for line in lines:
        is_apart = line.after_gap or any(HEADING.fullmatch(each.text) for each in (line, *part[-1:]))
        if part and (is_apart or not line.is_shaped_like(part[-1])):
            yield part
            part = []
        part.append(line)
    if part:
        yield part


def _names(clues: Sequence[Line], below: Sequence[Line], expected: bool, is_headed: bool) -> Rows | None:
    if not clues or not are_names(names := next(cuts(below))):
        return None
    if is_headed and not below[0].size:
        return names
    grid = next(cuts(clues[-len(below) :]))
    if len(grid) != len(names) or len(grid[0]) != len(names[0]) or (len(below) == 1 and below[0].size):
        return None
    is_likely = not are_names(grid) and (expected or look_like_regions(names))
    return names if is_headed or is_likely else None
