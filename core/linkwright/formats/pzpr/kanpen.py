"""The text files, XML files and addresses of Kanpen's PencilBox, which pzprjs also saves."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING
from urllib.parse import unquote

from linkwright.boards import Cell, cell_name
from linkwright.errors import PuzzleError
from linkwright.formats.guessing import only_fit
from linkwright.formats.pzpr.names import genre_called
from linkwright.formats.reading import ANSWER_LEFT_OUT, CellFault, Reading, quoted
from linkwright.formats.tokens import CODES, checked, plain
from linkwright.genres import GENRES
from linkwright.model import EMPTY, Puzzle

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

FILE = re.compile(r"\s*+([0-9]{1,3}) *+\n([0-9]{1,3}) *+\n([0-9.#+\s-]++)")


def holds_file(text: str) -> bool:
    """Two lines with the size, rows with a dot for an empty cell, and then only the solver's lines."""
    if not (found := FILE.fullmatch(text)):
        return False
    rows, cols, lines = int(found[1]), int(found[2]), [line.split() for line in found[3].split("\n")]
    words = set(chain(*lines[:rows]))
    return (
        cols > 1
        and [len(line) for line in lines[:rows]] == [cols] * rows
        and "-" not in words
        and ("." in words or any(lines[rows:]))
        and set(chain(*lines[rows:])) <= {"0", "1", "-1"}
    )


def read_file(text: str, genre: str | None) -> Reading:
    height, width, *lines = map(str.split, text.strip().split("\n"))
    rows, cols = int(height[0]), int(width[0])
    words = {(r, c): word for r, line in enumerate(lines[:rows]) for c, word in enumerate(line)}
    answer = list(chain(*lines[rows:]))
    warnings = (ANSWER_LEFT_OUT,) if set(answer) - {"0"} or {"#", "+"} & set(words.values()) else ()

    def read_as(name: str) -> Reading:
        on_corners = len(answer) > 2 * rows * cols
        if answer and not genre and on_corners != GENRES[name].on_corners:
            raise PuzzleError("the lines below the board do not fit it")
        try:
            return Reading(_puzzle(name, rows, cols, words), warnings)
        except CellFault as fault:
            raise fault.placed(f"line {fault.cell[0] + 3}") from None

    return read_as(genre) if genre else only_fit(read_as, "a Kanpen file does not state its genre")


def _puzzle(genre: str, rows: int, cols: int, words: dict[Cell, str]) -> Puzzle:
    if (spelling := CODES[genre].kanpen) is None:
        raise PuzzleError(f"Kanpen has no {GENRES[genre].title}")
    blank, tokens = Puzzle.blank(genre, rows, cols), {}
    for cell, word in words.items():
        if cell not in blank.board:
            raise PuzzleError(f"{quoted(word)} stands at {cell_name(cell)}, outside the board")
        if word != "." and not spelling.read(word):
            raise CellFault(f"unknown token {quoted(word)} at {cell_name(cell)}", cell, word)
        tokens[cell] = (spelling.read(word) or [EMPTY])[0]
    return checked(blank.with_tokens(tokens))


def read_link(page: str, problem: str) -> Reading:
    genre, _ = genre_called(page.rpartition("/")[2].removesuffix(".html"))
    text = unquote(problem).replace("_", " ").replace("/", "\n")
    if not (found := FILE.fullmatch(text)) or len(found[3].split()) != int(found[1]) * int(found[2]):
        raise PuzzleError("the Kanpen link is damaged or cut short")
    words = {divmod(at, int(found[2])): word for at, word in enumerate(found[3].split())}
    return Reading(_puzzle(genre, int(found[1]), int(found[2]), words))


def read_xml(text: str) -> Reading:
    from xml.etree import ElementTree

    if "<!DOCTYPE" in text or "<puzzle" not in text:
        raise PuzzleError("this is XML, but not a Kanpen puzzle")
    try:
        root = ElementTree.fromstring(text.strip())
    except ElementTree.ParseError as fault:
        raise PuzzleError(f"broken XML: {fault}") from None
    genre, _ = genre_called(root.get("type", ""))
    if (size := root.find("board/size")) is None:
        raise PuzzleError("the Kanpen file gives no size")
    dots = GENRES[genre].on_corners  # there the size counts dots
    puzzle = _puzzle(genre, _whole(size, "row") - dots, _whole(size, "col") - dots, dict(_xml_words(root)))
    author = next((node.get("value", "") for node in root.iterfind("property/author")), "")
    notes = (root.findtext("property/comment") or "").strip()
    is_answered = any(node.tag != "s" for node in root.iterfind("answer/arow/*"))
    return Reading(replace(puzzle, author=author, notes=notes), (ANSWER_LEFT_OUT,) * is_answered)


def _whole(node: "Element", name: str, default: str = "") -> int:
    if not re.fullmatch("[0-9]{1,3}", value := plain(node.get(name, default))):
        raise PuzzleError(f"the Kanpen file has {quoted(value)} for the {name} of a {quoted(node.tag)}")
    return int(value)


def _xml_words(root: "Element") -> Iterator[tuple[Cell, str]]:
    """Clues are listed one by one, or row by row in runs: `s` is empty, `z` is 0, and `n3` is 3."""
    for node in root.iterfind("board/number"):
        yield (_whole(node, "r") - 1, _whole(node, "c") - 1), node.get("n", "")
    for row in root.iterfind("board/brow"):
        col = 0
        for node in row:
            word, times = (
                {"z": "0", "n": node.get("v", "")}.get(node.tag, node.tag[1:]),
                _whole(node, "n", "1"),
            )
            if node.tag != "s" and col < 1000:
                yield from (((_whole(row, "row") - 1, col + step), word) for step in range(times))
            col += times
