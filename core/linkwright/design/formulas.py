"""Reads a setter's Boolean formula with dd, and words its faults."""

import re
import threading
from collections.abc import Callable, Sequence
from typing import Any

from linkwright.errors import PuzzleError

MAX_NAMES = 200
"""dd.autoref recurses once for each variable."""
MAX_NODES = 20_000

TOKEN = re.compile(r"(?P<name>\w+)|(?P<sign><=>|<->|=>|->|&&|\|\||[&|^])|(?P<before>[~!(])|\S", re.ASCII)
CONSTANTS = {"true": "TRUE", "false": "FALSE"}

_parser_lock = threading.Lock()  # dd has one parser for the whole process


def parsed(formula: str, order: Sequence[str], check_name: Callable[[str], object]) -> Any:
    """The formula's function, with the names that it uses declared in the given order."""
    words = _words(formula, check_name)
    used = set(words)
    names = [name for name in order if name in used]
    if len(names) > MAX_NAMES:
        raise PuzzleError(f"the formula names {len(names)} cells, past the limit of {MAX_NAMES}")

    from dd import autoref

    bdd = autoref.BDD()
    bdd.declare(*names)
    bdd._bdd.max_nodes = MAX_NODES
    with _parser_lock:
        try:
            return bdd.add_expr(" ".join(words))
        except RuntimeError:  # how dd says that it has no more nodes
            raise PuzzleError("the formula is too involved; try a shorter one") from None


def _words(formula: str, check_name: Callable[[str], object]) -> list[str]:
    """dd's own errors show its parser's state and no place, so the grammar is checked here first."""
    words: list[str] = []
    opened: list[int] = []
    awaiting_cell = True

    def fault(start: int, text: str) -> PuzzleError:
        return PuzzleError(f"formula, character {start + 1}: {text}")

    for match in TOKEN.finditer(formula):
        word, start = match[0], match.start()
        if not match.lastgroup and word != ")":
            raise fault(start, f"unknown sign {word!r}; use & (and), | (or), ~ (not), ^, => or <=>")
        if awaiting_cell != (match.lastgroup in ("name", "before")):
            raise fault(start, f"{'a cell' if awaiting_cell else '& or |'} is missing before {word[:40]!r}")
        if match["name"] and word.lower() not in CONSTANTS:
            try:
                check_name(word)
            except PuzzleError as error:
                raise fault(start, str(error)) from None
        elif word == "(":
            opened.append(start)
        elif word == ")":
            if not opened:
                raise fault(start, "this bracket was never opened")
            opened.pop()
        awaiting_cell = match.lastgroup in ("sign", "before")
        words.append(CONSTANTS.get(word.lower(), word.lower()))
    if awaiting_cell:
        raise fault(len(formula.rstrip()), "a cell is missing at the end")
    if opened:
        raise fault(opened[-1], "this bracket is never closed")
    return words
