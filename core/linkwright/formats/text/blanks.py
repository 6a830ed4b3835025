"""Grids in which a blank is an empty cell, so that only its column tells where a clue stands."""

import re
from itertools import chain
from math import gcd

from linkwright.boards import MAX_SIDE
from linkwright.formats.text.lines import WORDY
from linkwright.formats.tokens import is_empty, plain
from linkwright.model import EMPTY


def with_blanks_marked(text: str) -> tuple[str, dict[int, str]]:
    """The text with a mark in each empty cell, and what was in doubt, by the number of a line of its grid."""
    lines = text.removesuffix("\n").split("\n")
    rows = {at: plain(line) for at, line in enumerate(lines) if not WORDY.search(line) and line[:2] != "# "}
    if any(len(row) > 8 * MAX_SIDE or re.search(r"[\t,;|>]|[-._]", row) for row in rows.values()) or any(
        map(is_empty, set().union(*rows.values()) - {" "})
    ):
        return text, {}
    runs: list[list[int]] = []
    for at, row in rows.items():
        if runs and runs[-1][-1] == at - 1:
            runs[-1].append(at)
        elif row:
            runs.append([at])
    doubts = {}
    for run in runs:
        while not rows[run[-1]]:
            run.pop()
        size = re.fullmatch(r"([0-9]{1,3}) ?[ x] ?([0-9]{1,3})", rows[run[0]])
        sides = list(map(int, size.groups())) if size else []
        width = 0
        if len(run) - 1 in sides and max(sides) > 2:
            width, below = sum(sides) - (len(run) - 1), [rows[at] for at in run[1:]]
            if _has_blank_cells(below) and len(_cut(below, width)[0][0]) > width:
                width = 0  # so the two numbers are clues
            else:
                del run[0]
        if len(run) <= MAX_SIDE and _has_blank_cells(block := [rows[at] for at in run]):
            grid, is_sure = _cut(block, width)
            for at, cells in zip(run, grid, strict=True):
                lines[at] = " ".join(cells)
            if not is_sure:
                doubts[run[0] + 1] = "blanks were read as empty cells; check the size of the board"
    return "\n".join(lines), doubts


def _has_blank_cells(rows: list[str]) -> bool:
    """Rather than a clue or a filler in every cell, perhaps spaced unevenly or with one missing."""
    words = [list(re.finditer(r"\S+", row)) for row in rows if row.strip()]
    if len(rows) < 2 or not words:
        return False
    if len({len(row) for row in words}) == 1 and len(words[0]) > 2:
        spacings = {re.sub(r"\S+", "x", row) for row in rows}
        if 1 in (len(spacings), len({len("".join(row.split())) for row in rows})):
            return False
    starts, ends = ({tuple(word.span()[side] for word in row) for row in words} for side in (0, 1))
    has_blank_row = any(row.isspace() for row in rows)
    if len(words[0]) > 1 and 1 in (len(starts), len(ends)) and not has_blank_row:
        return False
    tokens = [word[0] for word in chain(*words)]
    if 2 * tokens.count("0") > len(tokens) > 2 * len(rows) or (
        len(rows) > 2 and "" in rows and len(starts) < 3
    ):
        return False
    indents = {row[0].start() for row in words}
    is_padded = len(set(map(len, rows))) == 1 and len(starts) > 1
    return len(indents) > 1 or any("  " in row.strip() for row in rows) or is_padded or has_blank_row


def _cut(rows: list[str], width: int) -> tuple[list[list[str]], bool]:
    """The cells, and whether they could not have been cut another way."""
    words = [(r, word) for r, row in enumerate(rows) for word in re.finditer(r"\S+", row)]
    longest, length = max(len(word[0]) for _, word in words), max(map(len, rows))
    pitch, places = 1, [(r, c, letter) for r, row in enumerate(rows) for c, letter in enumerate(row)]
    for side in (0, 1):
        columns = [word.span()[side] - side for _, word in words]
        if (step := gcd(*(column - min(columns) for column in columns))) > max(
            longest, pitch
        ) and length != width:
            pitch = step
            places = [(r, column, word[0]) for (r, word), column in zip(words, columns, strict=True)]
    cols = max(width, (length + 1) // pitch if pitch > 1 else length, *(c // pitch + 1 for _, c, _ in places))
    grid = [[EMPTY] * cols for _ in rows]
    for r, c, token in places:
        grid[r][c // pitch] = token.strip() or EMPTY
    return grid, cols == width or (
        pitch == 1 and {*map(len, rows)} == {length} and not all(r[0] == " " for r in rows)
    )
