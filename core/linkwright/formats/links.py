"""Finds links and game IDs in a text, and mends those that an e-mail has wrapped."""

import re
from collections.abc import Iterator
from contextlib import suppress

from linkwright.errors import PuzzleError
from linkwright.formats import tatham
from linkwright.formats.decoding import MAX_PUZZLE_TEXT, check_length, numbered_lines
from linkwright.formats.penpa import reader as penpa
from linkwright.formats.pzpr import puzzlink
from linkwright.formats.reading import Outcome, Reading, attempt, quoted
from linkwright.formats.tokens import plain

PENPA = re.compile(r"(?:^|[?#&])m=(?:3D)?(?:edit|solve)&|[?#]p=|penpa-edit")
TATHAM = re.compile(
    r"\.html#[0-9]|^[0-9]++(?:[xtd][0-9a-z]*+[:#][0-9a-z]|:[0-9a-z]*[a-z]|#[0-9]{6})", re.IGNORECASE
)
PUZZLINK = re.compile(
    r"\?(?:[\w-]++=[^&/]*+&(?:amp;)?)*+[\w.-]++(?:/|%2F)|/p(?:\.html)?\?\w|kanpen\.net/.*\?"
    r"|^[a-z_]++/(?:v:\w*+/)?(?:[a-z]/)?[0-9]{1,3}/[0-9]{1,3}(?:/|$)",
    re.IGNORECASE,
)
CELLS_BEGIN = re.compile(r"\bp=.|/[0-9]+/[0-9]+/|[0-9][a-z]*(?::|%3A).", re.IGNORECASE)
SHORTENED = re.compile(
    r"(?:^|//|www\.)(?:tinyurl\.com|bit\.ly|t\.co|t\.ly|goo\.gl|git\.io|is\.gd|v\.gd|ow\.ly|rb\.gy|cutt\.ly"
    r"|tiny\.cc|shorturl\.at|x\.gd)/\w",
    re.IGNORECASE,
)
EXPAND_IT = "open it in a browser, and copy the address that it leads to"
MAX_PIECES = 5000
SIGNATURE_LINES = 3
"""How many one-word lines after a link may turn out not to belong to it."""


def holds_link(text: str) -> bool:
    return any(mark in text for mark in ":/#=\uff1a\uff0f") and any(map(_Wrapped.is_puzzle, _wrapped(text)))


def read_links(text: str, genre: str | None) -> Iterator[Outcome]:
    """Addresses that are not puzzles, such as one in a signature, are passed over."""
    for link in _wrapped(text):
        if link.is_puzzle():
            yield attempt(f"line {link.line}" if "\n" in text.strip() else "", _read_mended, link, genre)
        elif SHORTENED.search(link.pieces[0]):
            yield _shortened(link)


def _shortened(link: "_Wrapped") -> PuzzleError:
    return PuzzleError(f"line {link.line}: {link.pieces[0][:60]!r} is a shortened link: {EXPAND_IT}")


def stray_address(text: str) -> PuzzleError | None:
    """What to say of a text that has addresses, but none of a puzzle."""
    links = list(_wrapped(text)) if "/" in text else []
    if short := next((link for link in links if SHORTENED.search(link.pieces[0])), None):
        return _shortened(short)
    if not links:
        return None
    address = f"line {links[0].line}: {links[0].pieces[0][:60]!r}"
    return PuzzleError(f"{address} is not a puzzle link; if it is a shortened link, {EXPAND_IT}")


def without_links(text: str) -> str:
    lines = text.split("\n")
    for link in _wrapped(text):
        lines[link.line - 1 : link.line - 1 + len(link.pieces)] = [""] * len(link.pieces)
    return "\n".join(lines)


class _Wrapped:
    """A word that starts a link, and what may be the rest of it on the lines below."""

    def __init__(self, line: int, start: str) -> None:
        self.line, self.pieces = line, [start]
        self.doubtful = ""
        """The first word of a line that goes on in prose."""

    def is_puzzle(self) -> bool:
        return _is_puzzle_link(self._head() + self.doubtful)

    def goes_on_with(self, word: str) -> bool:
        """Whether the first word of the next line is more of this link, rather than the start of another."""
        starts_anew = (
            "://" in word
            or SHORTENED.search(self.pieces[0])
            or (_is_puzzle_link(word) and CELLS_BEGIN.search(self._head()))
        )
        return bool(word) and not starts_anew

    def _head(self) -> str:
        return "".join(self.pieces[:12])

    def mendings(self) -> list[str]:
        """The likeliest first."""
        counts = range(len(self.pieces), max(0, len(self.pieces) - 1 - SIGNATURE_LINES), -1)
        return [_unescaped("".join(self.pieces[:count])) for count in counts]


def _unescaped(link: str) -> str:
    """Undoes a quoted-printable e-mail's =3D."""
    return re.sub("=?=3D", "=", link) if re.search(r"\b(?:m|type)=?=3D", link) else link


def _is_puzzle_link(word: str) -> bool:
    return any(kind.search(word[:2000]) for kind in (PENPA, TATHAM, PUZZLINK))


def _wrapped(text: str) -> Iterator[_Wrapped]:
    link, is_open = None, False
    for number, line in numbered_lines(text):
        if not is_open and not re.search("[:/#=\uff1a\uff0f]", line):
            continue
        words = re.split(r"\s+", plain(line[: MAX_PUZZLE_TEXT + 1]).lstrip("> \t").rstrip(), maxsplit=1000)
        for place, word in enumerate(words):
            piece, is_last = _bare(word), place == len(words) - 1
            if link and is_open and place == 0 and link.goes_on_with(piece):
                if is_last and len(link.pieces) < MAX_PIECES:
                    link.pieces.append(piece)
                else:
                    link.doubtful, is_open = piece, False
            elif "://" in piece or _is_puzzle_link(piece) or SHORTENED.search(piece):
                if link:
                    yield link
                link, is_open = _Wrapped(number, piece), is_last
            else:
                is_open = False
            is_open = is_open and not word.endswith((">", ")", '"', "]"))
    if link:
        yield link


def _bare(word: str) -> str:
    """Without the brackets and quotes around a link, and the = of a quoted-printable line break."""
    if (start := word.lower().find("http")) > 0 and "://" in word and not _is_puzzle_link(word[:start]):
        word = word[start:]
    word = re.split(r'[<>")\]]', word.lstrip("<([\"'"), maxsplit=1)[0].rstrip(",;'")
    return word if re.search(r"(?:^|[?#&])(?:[mpa]|type)?=$", word) else word.removesuffix("=")


def _read_mended(link: _Wrapped, genre: str | None) -> Reading:
    check_length(sum(map(len, link.pieces)), MAX_PUZZLE_TEXT, "the link")
    whole, *shorter = link.mendings()
    if link.doubtful:
        with suppress(PuzzleError):
            reading = _read(whole + link.doubtful, genre)
            if puzzlink.STOPS_EARLY not in reading.warnings:
                return reading
    try:
        return _read(whole, genre)
    except PuzzleError:
        for text in (*shorter, whole.removesuffix(".")):
            with suppress(PuzzleError):
                return _read(text, genre)
        raise


def _read(link: str, genre: str | None) -> Reading:
    if PENPA.search(link):
        return penpa.read_link(link, genre)
    if TATHAM.search(link):
        return tatham.read_link(link, genre)
    if PUZZLINK.search(link):
        return puzzlink.read_link(link)
    raise PuzzleError(f"{quoted(link)} is not a puzzle link")
