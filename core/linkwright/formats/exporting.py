"""Writes puzzles in a format, and says what the format cannot hold."""

import json
from collections.abc import Iterable
from typing import NamedTuple

from linkwright.formats.records import record
from linkwright.model import GraphPuzzle, Puzzle

FORMATS = {"jsonl": "JSON Lines"}


class Written(NamedTuple):
    text: str
    losses: tuple[str, ...]


def write(puzzles: Iterable[Puzzle | GraphPuzzle], format: str) -> Written:
    return Written("".join(json.dumps(record(puzzle)) + "\n" for puzzle in puzzles), ())
