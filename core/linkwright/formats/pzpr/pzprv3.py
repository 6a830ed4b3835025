"""The files that pzprjs saves."""

import json
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import chain, pairwise, product, takewhile

from linkwright.boards import MAX_SIDE, Edge, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT
from linkwright.formats.pzpr import names
from linkwright.formats.reading import (
    ANSWER_LEFT_OUT,
    CellFault,
    Outcome,
    Reading,
    Warnings,
    attempt,
    placed,
    quoted,
)
from linkwright.formats.regions import enclosed, inner_sides
from linkwright.formats.tokens import checked, plain
from linkwright.genres import GENRES
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.codes import Pzpr

START = re.compile(
    r"^(?:v:[^\n/]*[\n/]\s*+)?[ \t]*+pzprv3(?:\.[0-9])?[ \t]*+(?:[\n/]|\Z)", re.IGNORECASE | re.MULTILINE
)


def holds_file(text: str) -> bool:
    return START.search(text) is not None


def read_files(text: str) -> Iterator[Outcome]:
    """Several files may stand one after another."""
    line, counted = 1, 0
    for start, end in pairwise([*(found.start() for found in START.finditer(text)), len(text)]):
        line, counted = line + text.count("\n", counted, start), start
        outcome = attempt("", read_file, text[start : min(end, start + MAX_PUZZLE_TEXT)], line)
        yield outcome if isinstance(outcome, CellFault) else placed(outcome, f"line {line}")


class _Lines:
    """The lines of a file that are not blank, to be taken in turn. A / breaks a line too."""

    def __init__(self, text: str, first: int) -> None:
        self.left = deque(
            (number, words)
            for number, line in enumerate(text.split("\n", 8 * MAX_SIDE), first)
            for part in line.split("/", 8 * MAX_SIDE)
            if (words := part.strip())
        )
        self.numbers: list[int] = []
        """Where the rows of the last block stood."""

    def peek(self) -> str:
        return self.left[0][1].lower() if self.left else ""

    def take(self) -> str:
        return self.left.popleft()[1].lower() if self.left else ""

    def block(self, rows: int, cols: int) -> list[list[str]]:
        if cols and len(self.left) < rows:
            raise PuzzleError(f"the pzprv3 file ends after {len(self.left)} of its {rows} rows")
        lines = [self.left.popleft() for _ in range(rows if cols else 0)]
        self.numbers = [number for number, _ in lines]
        for r, (number, line) in enumerate(lines):
            if (length := len(line.split())) != cols:
                raise PuzzleError(f"row {r + 1} (line {number}) has {length} cells, but should have {cols}")
        return [line.split() for _, line in lines]


def read_file(text: str, first_line: int = 1) -> Reading:
    board, _, info = text.partition("info:")
    lines, warnings = _Lines(plain(board), first_line), Warnings()
    if lines.peek().startswith("v:"):
        warnings.add(names.VARIANT)
        lines.take()
    version = lines.take()
    if not lines.peek():
        raise PuzzleError("the pzprv3 file ends before its genre")
    genre, pzpr = names.genre_called(lines.take())
    size = lines.take(), lines.take()
    if not all(re.fullmatch("[0-9]{1,12}", side) for side in size):
        raise PuzzleError("the pzprv3 file gives no size: rows and columns must follow the genre")
    rows, cols = map(int, size)
    check_size(rows, cols)
    rules = names.rules_of(genre, pzpr, _flags(lines, pzpr))
    borders = _borders(lines, rows, cols, version) if GENRES[genre].has_regions else None
    grid, read = lines.block(rows, cols), cache(pzpr.words.read)
    for r, c in product(range(rows), range(cols)):
        word = grid[r][c]
        if not (found := (EMPTY, set()) if word == "." else read(word)):
            fault = f"unknown token {quoted(word)} at {cell_name((r, c))} of a pzprv3 {GENRES[genre].title}"
            raise CellFault(fault, (r, c), word).placed(f"line {lines.numbers[r]}")
        grid[r][c] = found[0]
        warnings.dropped(() if found[0] == EMPTY else found[1], (r, c))
    answer = takewhile(re.compile(r"[-0-9.#+\s]+").fullmatch, (line for _, line in lines.left))
    if re.search("[1-9#+]", "".join(answer)):
        warnings.add(ANSWER_LEFT_OUT)
    puzzle = _credited(Puzzle(genre, grid, rules=rules), info)
    return Reading(checked(puzzle if borders is None else enclosed(puzzle, borders)), warnings.sentences())


def _flags(lines: _Lines, pzpr: Pzpr) -> str:
    meanings = {line: flag for flag, line in pzpr.flag_lines.items() if line} or {
        flag: flag for flag in (*pzpr.flags, *pzpr.refused_flags, *pzpr.idle_flags)
    }
    flags = ""
    while lines.peek() in meanings:
        flags += meanings[lines.take()]
    return flags


def _borders(lines: _Lines, rows: int, cols: int, version: str) -> list[Edge]:
    """Newer files list the borders, and older ones the number of regions and each cell's region."""
    sides = list(chain(*inner_sides(rows, cols)))
    if version < "pzprv3.2":
        lines.take()
        regions = lines.block(rows, cols)
        return [(p, q) for p, q in sides if regions[p[0]][p[1]] != regions[q[0]][q[1]]]
    marks = list(chain(*lines.block(rows, cols - 1), *lines.block(rows - 1, cols)))
    if strangers := set(marks) - {"0", "1"}:
        raise PuzzleError(f"a border is 0 or 1, not {quoted(min(strangers))}")
    return [side for side, mark in zip(sides, marks, strict=True) if mark == "1"]


def _credited(puzzle: Puzzle, info: str) -> Puzzle:
    """Each field is found by itself, so that a damaged history does not cost the author's name."""
    fields = {}
    for name, value in re.findall(r'"(author|comment|source|hard)"\s*:\s*("(?:[^"\\]|\\.)*+")', info):
        with suppress(ValueError):
            fields[name] = str(json.loads(value)).encode("utf-8", "replace").decode()
    author, notes = fields.pop("author", ""), fields.pop("comment", "")
    extra = tuple((name, json.dumps(value)) for name, value in fields.items() if value)
    return replace(puzzle, author=author, notes=notes, extra=extra)


def write_file(puzzle: Puzzle) -> str:
    rows, cols, genre = puzzle.rows, puzzle.cols, GENRES[puzzle.genre]
    pzpr, flags = names.name_for(puzzle)
    lines = [pzpr.version, pzpr.names[0], str(rows), str(cols)]
    lines += [pzpr.flag_lines[flags]] if pzpr.flag_lines else flags
    if genre.has_regions:
        for height, width, down in ((rows, cols - 1, 0), (rows - 1, cols, 1)):
            for r in range(height):
                sides = (((r, c), (r + down, c + 1 - down)) for c in range(width))
                lines.append("".join(f"{side in puzzle.borders:d} " for side in sides))
    words = {token: pzpr.words.write(token) for token in set().union(*puzzle.grid)} | {EMPTY: "."}
    lines += ("".join(f"{words[token]} " for token in row) for row in puzzle.grid)
    lines += [f"{pzpr.before_lines} " * cols] * rows if pzpr.before_lines else []
    rim = 1 if genre.on_corners else -1
    lines += ["0 " * (cols + rim)] * rows + ["0 " * cols] * (rows + rim)
    lines += [f"{pzpr.after_lines} " * cols] * rows if pzpr.after_lines else []
    if metadata := {
        name: text for name, text in (("author", puzzle.author), ("comment", puzzle.notes)) if text
    }:
        lines.append("info:" + json.dumps({"metadata": metadata}).replace("/", "\\u002f"))
    return "\n".join(lines) + "\n"
