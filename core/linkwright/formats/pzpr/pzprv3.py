"""The files that pzprjs saves."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

from linkwright.boards import MAX_SIDE, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT
from linkwright.formats.pzpr import names
from linkwright.formats.reading import NO_ARROW, Outcome, Reading, attempt, quoted
from linkwright.formats.tokens import CODES, checked, plain
from linkwright.genres import GENRES
from linkwright.model import EMPTY, Puzzle

START = re.compile(
    r"^(?:v:[^\n/]*[\n/]\s*+)?[ \t]*+pzprv3(?:\.1)?[ \t]*+(?:[\n/]|\Z)", re.IGNORECASE | re.MULTILINE
)


def holds_file(text: str) -> bool:
    return START.search(text) is not None


def read_files(text: str) -> Iterator[Outcome]:
    """Several files may stand one after another."""
    line, counted = 1, 0
    for start, end in pairwise([*(found.start() for found in START.finditer(text)), len(text)]):
        line, counted = line + text.count("\n", counted, start), start
        yield attempt(f"line {line}", read_file, text[start : min(end, start + MAX_PUZZLE_TEXT)])


def read_file(text: str) -> Reading:
    lines = [
        line.strip() for line in re.split(r"[\n/]\s*", plain(text).lower().strip(), maxsplit=MAX_SIDE + 8)
    ]
    warnings = set()
    if lines[0].startswith("v:"):
        warnings.add(names.VARIANT)
        del lines[0]
    if len(lines) < 2:
        raise PuzzleError("the pzprv3 file ends before its genre")
    genre = names.genre_called(lines[1])
    if len(lines) < 4 or not all(re.fullmatch("[0-9]{1,12}", side) for side in lines[2:4]):
        raise PuzzleError("the pzprv3 file gives no size: rows and columns must follow the genre")
    rows, cols, body = int(lines[2]), int(lines[3]), lines[4:]
    check_size(rows, cols)
    if body and body[0] in ("f", "o"):
        names.check_flags(genre, body.pop(0))
    if len(body) < rows:
        raise PuzzleError(f"the pzprv3 file ends after {len(body)} of its {rows} rows")
    grid = []
    for r, line in enumerate(body[:rows]):
        if len(words := line.split()) != cols:
            raise PuzzleError(f"row {r + 1} has {len(words)} cells, but the file announces {cols}")
        grid.append([_token(word, genre, cell_name((r, c)), warnings) for c, word in enumerate(words)])
    return Reading(checked(Puzzle(genre, grid, author=_author(text))), tuple(sorted(warnings)))


def _token(word: str, genre: str, place: str, warnings: set[str]) -> str:
    if word == ".":
        return EMPTY
    if found := CODES[genre].pzpr.words.read(word):
        if "n" in found[1]:
            warnings.add(NO_ARROW)
        return found[0]
    raise PuzzleError(f"unknown token {quoted(word)} at {place} of a pzprv3 {GENRES[genre].title}")


def _author(text: str) -> str:
    if found := re.search(r'"author"\s*:\s*("(?:[^"\\]|\\.)*+")', text.partition("info:")[2]):
        with suppress(ValueError):
            return str(json.loads(found[1])).encode("utf-8", "replace").decode()
    return ""


def write_file(puzzle: Puzzle) -> str:
    rows, cols, pzpr = puzzle.rows, puzzle.cols, CODES[puzzle.genre].pzpr
    words = {token: pzpr.words.write(token) or "." for token in set().union(*puzzle.grid)}
    lines = [pzpr.version, pzpr.names[0], str(rows), str(cols)]
    lines += ("".join(f"{words[token]} " for token in row) for row in puzzle.grid)
    lines += [f"{pzpr.before_lines} " * cols] * rows if pzpr.before_lines else []
    rim = 1 if GENRES[puzzle.genre].on_corners else -1
    lines += ["0 " * (cols + rim)] * rows + ["0 " * cols] * (rows + rim)
    if puzzle.author:
        lines.append("info:" + json.dumps({"metadata": {"author": puzzle.author}}).replace("/", "\\u002f"))
    return "\n".join(lines) + "\n"
