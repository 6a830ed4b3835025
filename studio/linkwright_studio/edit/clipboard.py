"""An area on the clipboard: whole for another board, and as a block of text for a spreadsheet."""

import json
from collections import Counter
from itertools import count

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from linkwright.genres import Area, genre_named
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary import Label

MIME_TYPE = "application/x-linkwright-area"


def copy_area(area: Area) -> None:
    rows, cols = (range(min(axis), max(axis) + 1) for axis in zip(*area.tokens, strict=True))
    data = QMimeData()
    data.setText("".join("\t".join(area.tokens.get((r, c), EMPTY) for c in cols) + "\n" for r in rows))
    data.setData(MIME_TYPE, json.dumps([list(area.tokens.items()), sorted(area.borders)]).encode())
    QApplication.clipboard().setMimeData(data)


def copied_area() -> Area | None:
    data = QApplication.clipboard().mimeData()
    if data is None or not data.hasFormat(MIME_TYPE):
        return None
    tokens, borders = json.loads(bytes(data.data(MIME_TYPE).data()))
    return Area(
        {(r, c): token for (r, c), token in tokens},
        frozenset(((r, c), (s, d)) for (r, c), (s, d) in borders),
    )


def suits(area: Area, puzzle: Puzzle) -> bool:
    genre, tokens = genre_named(puzzle.genre), set(area.tokens.values()) - {EMPTY}
    known = all(genre.is_token(token, puzzle.board) for token in tokens)
    return known and (genre.has_regions or not area.borders)


def relabelled(area: Area, puzzle: Puzzle) -> Area:
    """Ends of lines get new numbers where their own would occur more than twice."""
    genre, own = genre_named(puzzle.genre), Counter(area.tokens.values())
    times = own + Counter(token for cell, token in puzzle.tokens().items() if cell not in area.tokens)
    fresh = (label for label in map(str, count(1)) if label not in times)
    labels = (token for token in own if token != EMPTY and isinstance(genre.glyph(token), Label))
    renamed = {label: next(fresh) for label in labels if times[label] > 2}
    return area._replace(tokens={cell: renamed.get(token, token) for cell, token in area.tokens.items()})
