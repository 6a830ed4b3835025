"""The addresses of puzz.link, pzv.jp and their mirrors."""

import re
from itertools import chain
from string import ascii_lowercase, digits
from urllib.parse import unquote

from linkwright.boards import cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats import pzpr, pzprv3
from linkwright.formats.reading import Reading
from linkwright.formats.tokens import checked, in_rows, with_runs
from linkwright.genres import BLOCKED
from linkwright.model import EMPTY, Puzzle

DIGITS = digits + ascii_lowercase
MAX_NUMBER = 0xFFF
STOPS_EARLY = "the link stops before the last cell, so the rest are empty; was it cut short?"
PACKING = {"masyu": ((EMPTY, "w", "b"), 3), "simpleloop": ((EMPTY, BLOCKED), 5)}
"""Genres in which one digit holds several cells: the tokens, and how many cells."""
ITEMS = {
    "slitherlink": re.compile("[0-9a-eg-z.]"),
    "numberlink": re.compile(r"[0-9a-z.]|-[0-9a-f]{2}|\+[0-9a-f]{3}"),
    "yajilin": re.compile(r"[0-4][0-9a-f.]|[5-9][0-9a-f]{2}|-[0-4][0-9a-f]{3}|[a-z+]"),
    "masyu": re.compile("[0-9a-q]"),
    "simpleloop": re.compile("[0-9a-v]"),
}


def read_link(link: str) -> Reading:
    host, _, query = link.partition("?") if "?" in link else ("", "", link)
    if old := re.search(r"kanpen\.net|indi\.s58\.xrea\.com", host.lower()):
        raise PuzzleError(f"links to {old[0]} have an older layout; export the puzzle from puzz.link")
    query = re.sub(r"^(?:[\w-]+=[^&/]*&(?:amp;)?)*", "", query)
    if query.lower().startswith("pzprv3"):
        return pzprv3.read_file(unquote(query))
    query = re.sub("%2[BDEF]|%3A", lambda escape: unquote(escape[0]), query, flags=re.IGNORECASE)
    name, *parts = (query.lower() if query.isupper() else query).rstrip("/").split("/")
    genre, warnings = pzpr.genre_called(name), set()
    if parts and parts[0].startswith("v:"):
        warnings.add(pzpr.VARIANT)
        del parts[0]
    if parts and not parts[0][:1].isdigit():
        pzpr.check_flags(genre, parts.pop(0))
    if len(parts) < 2 or not all(re.fullmatch("[0-9]{1,12}", side) for side in parts[:2]):
        raise PuzzleError("the link gives no size: columns and rows must follow the genre")
    cols, rows = int(parts[0]), int(parts[1])
    check_size(rows, cols)
    cells = _decode("/".join(parts[2:]), genre, rows, cols, warnings)
    return Reading(checked(Puzzle(genre, in_rows(cells, cols))), tuple(sorted(warnings)))


def _decode(body: str, genre: str, rows: int, cols: int, warnings: set[str]) -> list[str]:
    cells: list[str] = []
    at, area = 0, rows * cols
    while len(cells) < area and at < len(body):
        place = cell_name(divmod(len(cells), cols))
        if not (item := ITEMS[genre].match(body, at)):
            raise PuzzleError(
                f"{body[at]!r}, character {at + 1} of the link's cells, means nothing at {place}"
            )
        if genre == "numberlink" and item[0] == ".":
            raise PuzzleError(f"the ? at {place} is an end without a number, which is not supported")
        cells += _cells_of(item[0], genre, warnings)
        at = item.end()
    if body and len(cells) < area:
        warnings.add(STOPS_EARLY)
    return cells[:area] + [EMPTY] * (area - len(cells))


def _cells_of(item: str, genre: str, warnings: set[str]) -> list[str]:
    if genre in PACKING:
        tokens, group = PACKING[genre]
        return [
            tokens[int(item, 36) // len(tokens) ** place % len(tokens)] for place in reversed(range(group))
        ]
    if genre == "yajilin":
        if item == "+":
            return [BLOCKED]
        if len(item) == 1:
            return [EMPTY] * (int(item, 36) - 9)
        way, count = item.lstrip("-")[0], item.lstrip("-")[1:]
        return [pzpr.arrow_token(int(way) % 5, None if count == "." else int(count, 16), warnings)]
    if item == ".":
        return ["?"]
    if item >= "g":
        return [EMPTY] * (int(item, 36) - 15)
    value = int(item.lstrip("-+"), 16)
    return [str(value)] if genre == "numberlink" else [str(value % 5)] + [EMPTY] * (value // 5)


def write_link(puzzle: Puzzle) -> str:
    body = _encode(list(chain(*puzzle.grid)), puzzle.genre)
    link = f"https://puzz.link/p?{pzpr.NAMES[puzzle.genre][0]}/{puzzle.cols}/{puzzle.rows}/{body}"
    return f"{link}\n" if link[-1].isalnum() else f"{link}/\n"


def _encode(cells: list[str], genre: str) -> str:
    if genre == "simpleloop" and BLOCKED not in cells:
        return ""
    if genre in PACKING:
        tokens, group = PACKING[genre]
        values = "".join(str(tokens.index(token)) for token in cells)
        groups = (values[at : at + group].ljust(group, "0") for at in range(0, len(values), group))
        return "".join(DIGITS[int(part, len(tokens))] for part in groups)
    if genre == "slitherlink":
        return with_runs(_absorbing_gaps(cells), str, ascii_lowercase[6:])
    if genre == "numberlink":
        return with_runs(cells, _label_item, ascii_lowercase[6:])
    return with_runs(cells, _arrow_item, ascii_lowercase)


def _absorbing_gaps(cells: list[str]) -> list[str]:
    """A Slitherlink number takes up to two empty cells into its own digit."""
    items, at = [], 0
    while at < len(cells):
        token, gap = cells[at], 0
        if token.isdigit():
            gap = next((i for i, after in enumerate(cells[at + 1 : at + 3]) if after != EMPTY), 2)
            token = DIGITS[int(token) + 5 * gap]
        items.append("." if token == "?" else token)
        at += 1 + gap
    return items


def _label_item(token: str) -> str:
    label = int(token)
    return f"{label:x}" if label < 16 else f"-{label:02x}" if label < 256 else f"+{label:03x}"


def _arrow_item(token: str) -> str:
    if token == BLOCKED:
        return "0."
    way, count = pzpr.WAYS.index(token[-1]), int(token[:-1])
    if count > MAX_NUMBER:
        raise PuzzleError(f"it cannot hold a count above {MAX_NUMBER}")
    return (
        f"{way}{count:x}" if count < 16 else f"{way + 5}{count:02x}" if count < 256 else f"-{way}{count:03x}"
    )
