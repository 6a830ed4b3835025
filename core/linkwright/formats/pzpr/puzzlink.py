"""The addresses of puzz.link, pzv.jp and their mirrors."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from urllib.parse import unquote

from linkwright.boards import Cell, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.pzpr import kanpen, names, pzprv3
from linkwright.formats.reading import Reading, Warnings
from linkwright.formats.regions import enclosed, inner_sides
from linkwright.formats.tokens import checked
from linkwright.genres import GENRES
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.codes.links import Packed, Runs

STOPS_EARLY = "the link stops before the last cell, so the rest are empty; was it cut short?"
BORDER = "|"
BORDERS = Packed((EMPTY, BORDER), 5)


def read_link(link: str) -> Reading:
    host, _, query = link.partition("?") if "?" in link else ("", "", link)
    if "kanpen.net" in host.lower() and query.startswith("problem="):
        return kanpen.read_link(host, query.removeprefix("problem="))
    if old := re.search(r"kanpen\.net|indi\.s58\.xrea\.com", host.lower()):
        raise PuzzleError(f"this link to {old[0]} has an older layout; export the puzzle from puzz.link")
    query = re.sub(r"^(?:[\w-]+=[^&/]*&(?:amp;)?)*", "", query)
    if re.match("(?:v:[^/]*/)?pzprv3", query.lower()):
        return pzprv3.read_file(unquote(query))
    query = re.sub("%2[BDEF]|%3A", lambda escape: unquote(escape[0]), query, flags=re.IGNORECASE)
    parts, warnings = (query.lower() if query.isupper() else query).rstrip("/").split("/"), Warnings()
    if variant := next((part for part in parts[:2] if part.startswith("v:") and len(parts) > 1), None):
        warnings.add(names.VARIANT)
        parts.remove(variant)
    genre, pzpr = names.genre_called(parts.pop(0))
    rules = names.rules_of(genre, pzpr, parts.pop(0) if parts and not parts[0][:1].isdigit() else "")
    if len(parts) < 2 or not all(re.fullmatch("[0-9]{1,12}", side) for side in parts[:2]):
        raise PuzzleError("the link gives no size: columns and rows must follow the genre")
    cols, rows = int(parts[0]), int(parts[1])
    check_size(rows, cols)
    body, puzzle = _Body("/".join(parts[2:]), warnings), replace(Puzzle.blank(genre, rows, cols), rules=rules)
    borders = []
    if GENRES[genre].has_regions:
        for sides in inner_sides(rows, cols):
            marks = body.take(BORDERS, [cell for cell, _ in sides])
            borders += [side for side in sides if side[0] in marks]
        puzzle = puzzle.with_borders(borders)
    puzzle = puzzle.with_tokens(body.take(pzpr.link, list(_places(puzzle))))
    return Reading(checked(enclosed(puzzle, borders) if puzzle.regions else puzzle), warnings.sentences())


class _Body:
    """The part of a link after the size, read from left to right."""

    def __init__(self, text: str, warnings: Warnings) -> None:
        self.text, self.at, self.warnings = text, 0, warnings

    def take(self, codec: Packed | Runs, places: Sequence[Cell]) -> dict[Cell, str]:
        pattern, read, start = re.compile(codec.pattern()), cache(codec.read), self.at
        tokens: list[str] = []
        while len(tokens) < len(places) and self.at < len(self.text):
            place = places[len(tokens)]
            if not (item := pattern.match(self.text, self.at)):
                raise PuzzleError(
                    f"{self.text[self.at]!r}, character {self.at + 1} of the link's cells, "
                    f"means nothing at {cell_name(place)}"
                )
            more, dropped = read(item[0])
            self.warnings.dropped(dropped, place)
            tokens += more
            self.at = item.end()
        left_out = self.at == start and isinstance(codec, Packed) and codec.optional
        if self.text and len(tokens) < len(places) and not left_out:
            self.warnings.add(STOPS_EARLY)
        return {place: token for place, token in zip(places, tokens, strict=False) if token != EMPTY}


def _places(puzzle: Puzzle) -> dict[Cell, Sequence[Cell]]:
    """The cells that a link has a token for, each with those it stands for: a region's, or just itself."""
    if GENRES[puzzle.genre].numbers_regions:  # pzprjs takes the top cell of the leftmost column
        return {min(cells, key=lambda cell: cell[::-1]): cells for cells in puzzle.region_cells}
    return {cell: (cell,) for cell in puzzle.board.cells}


def write_link(puzzle: Puzzle, lost: list[str]) -> str:
    (pzpr, flags), body, tokens = names.name_for(puzzle), "", []
    if GENRES[puzzle.genre].has_regions:
        for sides in inner_sides(puzzle.rows, puzzle.cols):
            body += BORDERS.write([BORDER if side in puzzle.borders else EMPTY for side in sides])
        puzzle = puzzle.with_borders(puzzle.borders)
    for place, cells in _places(puzzle).items():
        written = [puzzle[cell] for cell in cells if puzzle[cell] != EMPTY]
        if len(written) > 1:
            lost.append("a region keeps only the first of its numbers")
        elif written and puzzle[place] == EMPTY:
            lost.append("each number moves to the top left of its region")
        tokens.append(written[0] if written else EMPTY)
    head = "/".join(filter(None, (pzpr.names[0], flags, str(puzzle.cols), str(puzzle.rows))))
    link = f"https://puzz.link/p?{head}/{body}{pzpr.link.write(tokens)}"
    return f"{link}\n" if link[-1].isalnum() else f"{link}/\n"
