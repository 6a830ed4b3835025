"""The addresses of puzz.link, pzv.jp and their mirrors."""

import re
from functools import cache
from itertools import chain
from urllib.parse import unquote

from linkwright.boards import cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.pzpr import names, pzprv3
from linkwright.formats.reading import NO_ARROW, Reading
from linkwright.formats.tokens import CODES, checked, in_rows
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.codes.links import Runs

STOPS_EARLY = "the link stops before the last cell, so the rest are empty; was it cut short?"


def read_link(link: str) -> Reading:
    host, _, query = link.partition("?") if "?" in link else ("", "", link)
    if old := re.search(r"kanpen\.net|indi\.s58\.xrea\.com", host.lower()):
        raise PuzzleError(f"links to {old[0]} have an older layout; export the puzzle from puzz.link")
    query = re.sub(r"^(?:[\w-]+=[^&/]*&(?:amp;)?)*", "", query)
    if query.lower().startswith("pzprv3"):
        return pzprv3.read_file(unquote(query))
    query = re.sub("%2[BDEF]|%3A", lambda escape: unquote(escape[0]), query, flags=re.IGNORECASE)
    name, *parts = (query.lower() if query.isupper() else query).rstrip("/").split("/")
    genre, warnings = names.genre_called(name), set()
    if parts and parts[0].startswith("v:"):
        warnings.add(names.VARIANT)
        del parts[0]
    if parts and not parts[0][:1].isdigit():
        names.check_flags(genre, parts.pop(0))
    if len(parts) < 2 or not all(re.fullmatch("[0-9]{1,12}", side) for side in parts[:2]):
        raise PuzzleError("the link gives no size: columns and rows must follow the genre")
    cols, rows = int(parts[0]), int(parts[1])
    check_size(rows, cols)
    cells = _decode("/".join(parts[2:]), genre, rows, cols, warnings)
    return Reading(checked(Puzzle(genre, in_rows(cells, cols))), tuple(sorted(warnings)))


def _decode(body: str, genre: str, rows: int, cols: int, warnings: set[str]) -> list[str]:
    cells: list[str] = []
    at, area, codec = 0, rows * cols, CODES[genre].pzpr.link
    pattern, read = re.compile(codec.pattern()), cache(codec.read)
    while len(cells) < area and at < len(body):
        place = cell_name(divmod(len(cells), cols))
        if not (item := pattern.match(body, at)):
            raise PuzzleError(
                f"{body[at]!r}, character {at + 1} of the link's cells, means nothing at {place}"
            )
        tokens, dropped = read(item[0])
        cells += tokens
        if "n" in dropped:
            warnings.add(NO_ARROW)
        at = item.end()
    if body and len(cells) < area:
        warnings.add(STOPS_EARLY)
    return cells[:area] + [EMPTY] * (area - len(cells))


def write_link(puzzle: Puzzle) -> str:
    pzpr = CODES[puzzle.genre].pzpr
    if isinstance(pzpr.link, Runs) and None in map(pzpr.link.items.write, set(puzzle.tokens().values())):
        raise PuzzleError("it cannot hold a count above 4095")
    body = pzpr.link.write(list(chain(*puzzle.grid)))
    link = f"https://puzz.link/p?{pzpr.names[0]}/{puzzle.cols}/{puzzle.rows}/{body}"
    return f"{link}\n" if link[-1].isalnum() else f"{link}/\n"
