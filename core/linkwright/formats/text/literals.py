"""Lists of rows as programs print them: Python, NumPy, JavaScript, JSON or C."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT, check_depth, check_length
from linkwright.formats.reading import quoted
from linkwright.formats.text.table import Table
from linkwright.formats.tokens import plain

START = re.compile(
    r"^[ \t]*+(?:[\w \[\]]{1,60}=\s*+)?(?:[\w.]++\()?"
    r"(?:[\[({]\s*+(?:[\[({]\s*+)++(?![\"']\w+[\"']\s*+:)|[\[(]\s*+[\"']|(?:\[[^\[\]\n,]*+,[^\[\]\n]*+\],?\s*+){2})",
    re.MULTILINE,
)
PIECE = re.compile(r"""(?:#|//) .*|"[^"\n]*"|'[^'\n]*'|[\[\](){},\n]|[^\s\[\](){},]+""")


@dataclass
class _List:
    line: int
    words: list[str] = field(default_factory=list)
    lists: list["_List"] = field(default_factory=list)


def holds_lists(text: str) -> bool:
    return START.search(text[:4096]) is not None and not re.search(r"[\"']\s*+:", text[:4096])


def tables_in_lists(text: str) -> list[Table]:
    check_length(len(text), MAX_PUZZLE_TEXT, "the list")
    check_depth(text.replace("(", "[").replace(")", "]"))
    start = found.start() if (found := START.search(text)) else 0
    top = _parsed(plain(text[start:]), text.count("\n", 0, start) + 1)
    tables = list(_tables(top))
    if tables:
        tables[0].notes = [
            line for line in text[:start].split("\n") if line.strip() and "import " not in line
        ]
    return tables


def _parsed(text: str, line: int) -> _List:
    """Names outside the brackets are the program's, not the board's."""
    open_lists, last = [_List(line)], ""
    for found in PIECE.finditer(text):
        piece, inner = found[0], open_lists[-1]
        if piece == "\n" or piece.startswith(("# ", "// ")):
            line += piece == "\n"
            continue
        if piece in "[({":
            open_lists.append(_List(line))
        elif piece in "])}":
            if len(open_lists) == 1:
                raise PuzzleError(f"line {line}: {piece!r} closes no bracket")
            if open_lists.pop().words or inner.lists:
                open_lists[-1].lists.append(inner)
        elif piece == ",":
            inner.words += [""] if last in ",[" and len(open_lists) > 1 else []
        elif len(open_lists) > 1 and not re.match(r"\w+=", piece):
            inner.words.append(piece[1:-1] if piece[0] in "\"'" and len(piece) > 1 else piece)
        elif re.fullmatch("[0-9]+", piece):
            raise PuzzleError(f"line {line}: {quoted(piece)} stands outside the rows")
        last = piece
    if len(open_lists) > 1:
        raise PuzzleError(f"line {open_lists[-1].line}: a bracket is never closed")
    return open_lists[0]


def _tables(parent: _List) -> Iterator[Table]:
    if parent.words and parent.lists:
        raise PuzzleError(f"line {parent.line}: {quoted(parent.words[0])} stands outside the rows")
    if not parent.lists:  # each row is one text
        is_spaced = len({len(row.split()) for row in parent.words}) == 1 and len(parent.words[0].split()) > 1
        rows = [row.split() if is_spaced else [cell.strip() for cell in row] for row in parent.words]
        yield _table([_List(parent.line, row) for row in rows])
    elif any(inner.lists for inner in parent.lists) or _is_texts(parent.lists):
        for inner in parent.lists:
            yield from _tables(inner)
    else:
        yield _table(parent.lists)


def _is_texts(lists: list[_List]) -> bool:
    lengths = {len(word) for word in lists[0].words}
    return len(lists) == 1 and len(lists[0].words) > 1 and len(lengths) == 1 and lengths != {1}


def _table(rows: list[_List]) -> Table:
    for number, row in enumerate(rows, 1):
        if len(row.words) != len(rows[0].words):
            place, width = f"row {number} (line {row.line})", len(rows[0].words)
            raise PuzzleError(f"{place} has {len(row.words)} cells, but row 1 has {width}")
    return Table([[row.words for row in rows]], lambda cell: f"line {rows[cell[0]].line}", is_sized=True)
