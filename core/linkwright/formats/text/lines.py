"""The lines of a text grid: which are rows, and the ways to cut a row into cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from linkwright.boards import MAX_SIDE, board_of
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import numbered_lines
from linkwright.formats.text.margins import Rows, counts_along, with_corners
from linkwright.formats.tokens import (
    CODES,
    EMPTY_MARKS,
    NOTHING,
    SCIENTIFIC,
    WAYS,
    is_empty,
    plain,
    spelled,
)
from linkwright.genres import GENRES
from linkwright.model import EMPTY

MAX_LINE_LENGTH = 50 * MAX_SIDE

ARROW = "[nesw^v<>udlr\u2190-\u2193]"
SHEET_ERROR = r"#[A-Z][A-Z/0_]+[!?]?|Err:[0-9]+|###+"
CELL_LIKE = re.compile(
    rf".|[-._?0-9]+|{SCIENTIFIC}|[a-z@]?[0-9]+{ARROW}|{ARROW}[0-9]+|[wb@][0-9]+|{SHEET_ERROR}|{'|'.join(NOTHING)}",
    re.IGNORECASE,
)
WAY = f"(?:{ARROW}|{'|'.join(WAYS)})"
SPACED_ARROW = re.compile(f"[0-9]+ {WAY}|{WAY} [0-9]+", re.IGNORECASE)
DECIMAL_COMMA = re.compile(r"(?<![^;\t])(-?[0-9]+),0+(?![^;\t])")
WORDY = re.compile(r"[a-z]{3}|[^\W\x00-\x7f]{2}", re.IGNORECASE)
DECORATION = re.compile(r"sep=.|\s*[=~*]{3,}\s*")
"""A spreadsheet's first line, or an underline."""
FRAME = re.compile(r"\s*+(?=.*[-=_]{2})(?:[+|][-=_+|: ]++|[-=]{2,}\+[-=+]++)\s*+")
"""A rule above, below or across a table."""
SERIAL = re.compile(r"[a-z]{1,2}[.#]?[0-9]+|[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}", re.IGNORECASE)
NAME = re.compile(r"[A-Z][a-z]{3,}[0-9]*")
NUMBERS = re.compile(r"[0-9]+|.")
ARROW_CLUES = re.compile(r"[0-9]+[nesw\u2190-\u2193]|.", re.IGNORECASE)
ARROW_PAIRS = (
    re.compile("([0-9]) ([\u2190-\u2193^<>v])(?![^ ])"),
    re.compile("(?<![^ ])([\u2190-\u2193^<>v]) ([0-9])"),
)


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    text: str
    fields: list[str]
    """What separators part. Only a line from a spreadsheet has blank fields."""
    after_gap: bool
    is_row: bool = False
    """Whether it is a row for certain, however much it looks like words."""

    @property
    def words(self) -> list[str]:
        return [field for field in self.fields if field]

    @property
    def size(self) -> tuple[int, int] | None:
        """The two numbers of a line that could be a size header. They come first, and side by side."""
        if len(words := self.words) > 3 or words != self.fields[: len(words)]:
            return None
        found = re.fullmatch(r"([0-9]{1,12})(?: | ?[x\u00d7] ?)([0-9]{1,12})", " ".join(words).lower())
        return (int(found[1]), int(found[2])) if found else None

    @property
    def mostly_cells(self) -> bool:
        words = self.words
        return not words or 2 * sum(bool(CELL_LIKE.fullmatch(word)) for word in words) > len(words)

    def is_shaped_like(self, other: "Line") -> bool:
        if len(self.fields) == len(other.fields) == 1:
            return len(self.fields[0]) == len(other.fields[0])
        return len(self.fields) == len(other.fields)


def split_fields(text: str) -> list[str]:
    if re.fullmatch(r"\s*\|.*\|\s*", text):  # a Markdown table
        text, delimiter = text.strip()[1:-1], "|"
    else:
        text = DECIMAL_COMMA.sub(r"\1.0", text) if re.search("[;\t]", text) else text
        inner = text.strip(" ").rstrip(";,\t")
        delimiter = next((mark for mark in "\t;,|" if mark in inner), None) or max("\t;,", key=text.count)
    if delimiter not in text:
        return text.replace('"', " ").split()
    try:
        fields = [
            field.strip() for field in next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        ]
    except csv.Error:
        fields = text.split(delimiter)
    fields = [field.replace(" ", "") if SPACED_ARROW.fullmatch(field) else field for field in fields]
    spaced = [field.split() for field in fields if " " in field]
    is_title = len(spaced) == 1 and sum(map(bool, fields)) == 1 and len(spaced[0]) > 1 and not fields[0]
    if is_title or any(
        all(map(CELL_LIKE.fullmatch, words)) for words in spaced
    ):  # blanks are the real separators
        return re.sub(f'[{delimiter}",]', " ", text).split()
    return [re.sub('^="|"', "", field) for field in fields]


def lines_of(text: str) -> list[Line]:
    """The lines that are not blank."""
    split: list[tuple[int, str, list[str]]] = []
    run, framed = 0, set()
    is_quoted = not re.search(r"^(?:[-.,;\t]|[0-9]\S? )", text, re.MULTILINE)  # or else >2 is an arrow
    for number, line in numbered_lines(re.sub("[\x0b\x0c\x85\u2028\u2029]", "\n", text)):
        line = line.lstrip("> ") if line.startswith(">" if is_quoted else "> ") else line
        if FRAME.fullmatch(line[:MAX_LINE_LENGTH]):
            framed.add(number)
            continue
        fields = split_fields(plain(line[:MAX_LINE_LENGTH]))
        if len(line) > MAX_LINE_LENGTH or len(fields) > 2 * MAX_SIDE:
            raise PuzzleError(
                f"line {number} is too long for a board within the limit of {MAX_SIDE}x{MAX_SIDE}"
            )
        run = run + 1 if len(fields) > 3 and not WORDY.search(line) else 0
        if run > 2 * MAX_SIDE:
            raise PuzzleError(f"the grid at line {number - run + 1} is past the limit of {MAX_SIDE} rows")
        if fields and not DECORATION.fullmatch(line):
            split.append((number, line, fields))
    # Where empty cells have a mark, a spreadsheet row with nothing in it is only a blank line.
    marked = any(not EMPTY_MARKS.isdisjoint(fields) and not WORDY.search(line) for _, line, fields in split)
    gaps_are_cells = not marked and not any(
        any(fields) and _is_spaced(line) for _, line, fields in split[-2:]
    )
    lines: list[Line] = []
    for number, line, fields in split:
        if any(fields) or gaps_are_cells:
            after_gap = not lines or not framed.issuperset(range(lines[-1].number + 1, number))
            lines.append(Line(number, line, fields, after_gap))
    lines = [line for index, line in enumerate(lines) if not _underlines(lines, index)]
    return [
        line for _, alike in groupby(lines, lambda line: len(line.fields)) for line in _marked(list(alike))
    ]


def _marked(alike: list[Line]) -> list[Line]:
    """Among lines of one width, marks the rows that have words in them."""
    if len(alike) < 2 or len(alike[0].fields) < 2 or not any(WORDY.search(line.text) for line in alike):
        return alike
    counts = Counter(word.lower() for line in alike for word in line.words if not is_empty(word))
    labels = {word for word, times in counts.items() if times % 2 == 0 and WORDY.search(word)}
    if 2 * len(labels) <= len(counts):  # as where each of several titles starts with Puzzle
        labels = set()
    return [
        replace(line, is_row=True)
        if not labels.isdisjoint(map(str.lower, line.words)) or _is_row_despite_words(line)
        else line
        for line in alike
    ]


def _is_row_despite_words(line: Line) -> bool:
    first, *others = line.fields
    if not WORDY.search(line.text) or line.text.lstrip().startswith(("# ", "//", "%")):
        return False
    if all(map(_is_token, line.words)) or counts_along(others):
        return True
    is_labelled = " " in first or (len(line.words) == 2 and bool(first and others[0]))  # as in "Puzzle,12,,"
    in_sheet = "" in others and any(map(CELL_LIKE.fullmatch, filter(None, others)))
    return not is_labelled and (in_sheet or (first.startswith("#") and line.mostly_cells))


def _is_token(word: str) -> bool:
    genres = (GENRES[name] for name in GENRES if not CODES[name].paired)
    return bool(CELL_LIKE.fullmatch(word)) or any(
        genre.is_token(token := spelled(word, genre.name), board_of(1, 1)) or token == EMPTY
        for genre in genres
    )


def _underlines(lines: Sequence[Line], index: int) -> bool:
    """Dashes under a title, unless they could be an empty row of what follows."""
    line = lines[index]
    if line.after_gap or not re.fullmatch(r"\s*[-_]{3,}\s*", line.text) or index + 1 == len(lines):
        return False
    return bool(WORDY.search(lines[index - 1].text)) and not line.is_shaped_like(lines[index + 1])


def _is_spaced(line: str) -> bool:
    return not re.search("[\t;,|]", plain(line)) and not WORDY.search(line)


def is_prose(lines: Sequence[Line], index: int) -> bool:
    """Whether a line is a title or a comment, rather than a row that may have a slip in it."""
    line = lines[index]
    if line.is_row:
        return False
    fits_in = any(line.is_shaped_like(lines[i]) for i in (index - 1, index + 1) if 0 <= i < len(lines))
    text, wordy = "".join(line.words), any(map(WORDY.search, line.words))
    if text.startswith(("#", "//", "%")) and (wordy or not (fits_in and line.mostly_cells)):
        return True
    if len(line.fields) == 1:
        spelt_out = wordy and not re.fullmatch(r"[-._wbx]+", text, re.IGNORECASE)
        if SERIAL.fullmatch(text) and line.after_gap and not fits_in:
            return True
        if NAME.fullmatch(text) and line.after_gap and index + 1 < len(lines):
            return not fits_in or not WORDY.search(lines[index + 1].text)
        return spelt_out and not (fits_in and re.fullmatch(r"[!-~]+", text))
    if wordy:
        return not (fits_in and line.mostly_cells) and (bool(line.fields[0]) or not fits_in)
    return not line.mostly_cells and not fits_in


def uses_marks(lines: Sequence[Line]) -> bool:
    return any(not EMPTY_MARKS.isdisjoint(line.fields) for line in lines)


def cuts(lines: Sequence[Line]) -> Iterator[Rows]:
    """The ways to cut these lines into cells, the likeliest first."""
    rows = [line.fields for line in lines]
    if uses_marks(lines):
        rows = _without_blank_margins(rows)
    if packed := all(len(row) == 1 for row in rows):
        yield [list(row[0]) for row in rows]
    else:
        yield with_corners(rows)
        if not any(row[-1] for row in rows):  # each line ends in a separator
            yield [row[:-1] for row in rows]
        for pair in ARROW_PAIRS:
            if any(pair.search(" ".join(row)) for row in rows):
                yield [pair.sub(r"\1\2", " ".join(row)).split(" ") for row in rows]
    for cell in (NUMBERS, ARROW_CLUES):
        yield [[token for word in row for token in cell.findall(word) or [""]] for row in rows]
    if packed:
        yield rows


def _without_blank_margins(rows: Rows) -> Rows:
    used = [col for row in rows for col, field in enumerate(row) if field]
    return [row[min(used) : max(used) + 1] or [""] for row in rows]
