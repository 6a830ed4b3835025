"""Writes puzzles in a format, and says what the format cannot hold."""

import json
from collections.abc import Container, Iterable
from contextlib import suppress
from typing import NamedTuple

from linkwright.errors import PuzzleError, Unfinished
from linkwright.formats.reading import listed
from linkwright.formats.records import record
from linkwright.formats.tokens import CODES, unpaired
from linkwright.genres import BLOCKED, GENRES, validate
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, GraphPuzzle, Puzzle, Solution

ANSWER_SECONDS = 10.0


class Format(NamedTuple):
    """A format, and what it can hold."""

    title: str
    suffix: str
    genres: Container[str] = GENRES
    credits: tuple[str, ...] = ()
    max_label: int = 99999
    has_question_marks: bool = True


FORMATS = {
    "puzzlink": Format("puzz.link", ".txt", max_label=4095),
    "penpa": Format("Penpa+ link for solving", ".txt", credits=("title", "author")),
    "penpa-edit": Format("Penpa+ link for editing", ".txt", credits=("title", "author")),
    "pzprv3": Format("pzprv3", ".txt", credits=("author",)),
    "tatham": Format("Loopy or Pearl game ID", ".txt", ("slitherlink", "masyu"), has_question_marks=False),
    "text": Format("Plain text grid", ".txt", has_question_marks=False),
    "janko": Format("janko.at text grid", ".txt"),
    "ahle": Format("thomasahle/numberlink text", ".txt", ("numberlink",), max_label=61),
    "jsonl": Format("JSON Lines", ".jsonl"),
}


class Written(NamedTuple):
    text: str
    losses: tuple[str, ...]
    """A sentence for each thing that the text lacks."""
    refusals: tuple[str, ...] = ()
    """A sentence for each puzzle that could not be written at all."""


def write(
    puzzles: Iterable[Puzzle | GraphPuzzle],
    format: str,
    budget: Budget | None = None,
    *,
    seconds_each: float = ANSWER_SECONDS,
) -> Written:
    """`budget` and `seconds_each` limit the search for the answers that Penpa+ links check."""
    budget = budget or Budget()
    if format not in FORMATS:
        raise PuzzleError(f"unknown format {format!r}; the formats are {', '.join(FORMATS)}")
    texts, refusals, count = [], [], 0
    losses: dict[str, list[str]] = {}
    for count, puzzle in enumerate(puzzles, 1):
        name = (puzzle.title if isinstance(puzzle, Puzzle) else "") or puzzle.id or f"puzzle {count}"
        lost: list[str] = []
        try:
            texts.append(_text(puzzle, format, lost, budget.part(seconds_each)))
        except PuzzleError as fault:
            refusals.append(f"{name} cannot be written as {FORMATS[format].title}: {fault}")
            continue
        for loss in lost:
            losses.setdefault(loss, []).append(name)
    sentences = (f"{loss} ({_some(names)})" if count > 1 else loss for loss, names in losses.items())
    return Written("".join(texts), tuple(sentences), tuple(refusals))


def _some(names: list[str]) -> str:
    return listed(names if len(names) <= 3 else [*names[:2], f"{len(names) - 2} more"])


def _text(puzzle: Puzzle | GraphPuzzle, format: str, lost: list[str], budget: Budget) -> str:
    if isinstance(puzzle, Puzzle) and CODES[puzzle.genre].paired and unpaired(puzzle.grid):
        lost.append("a number lacks its partner, so the draft can be saved but not imported again")
    if format == "jsonl":
        return json.dumps(record(puzzle)) + "\n"
    if isinstance(puzzle, GraphPuzzle):
        raise PuzzleError("only JSON Lines holds a puzzle on a graph")
    from linkwright.formats import tatham
    from linkwright.formats.penpa import writer as penpa
    from linkwright.formats.pzpr import puzzlink, pzprv3
    from linkwright.formats.text import grids

    fitted = _fitted(puzzle, format, lost)
    if format == "penpa":
        return penpa.write_solve_link(fitted, _only_solution(fitted, lost, budget))
    return {
        "puzzlink": puzzlink.write_link,
        "penpa-edit": penpa.write_edit_link,
        "pzprv3": pzprv3.write_file,
        "tatham": tatham.write_id,
        "text": grids.write_text,
        "janko": grids.write_janko,
        "ahle": grids.write_packed,
    }[format](fitted)


def _fitted(puzzle: Puzzle, name: str, lost: list[str]) -> Puzzle:
    """The nearest puzzle that the format holds. Raises PuzzleError if that would be a different board."""
    validate(puzzle)
    format, genre, tokens = FORMATS[name], GENRES[puzzle.genre], puzzle.tokens()
    if puzzle.genre not in format.genres:
        raise PuzzleError(f"it has no {genre.title}")
    if name != "tatham" and puzzle.tiling != "square":
        raise PuzzleError(f"only square cells can be written, not {puzzle.tiling}s")
    changes = {}
    if name != "tatham" and puzzle.board.removed:
        if not genre.is_token(BLOCKED, puzzle.board):
            raise PuzzleError("it has no removed cells")
        changes = dict.fromkeys(puzzle.board.removed, BLOCKED)
        lost.append("removed cells become blocked cells")
    if not format.has_question_marks and "?" in tokens.values():
        changes = {cell: EMPTY for cell, token in tokens.items() if token == "?"}
        lost.append("each ? becomes an empty cell")
    if CODES[puzzle.genre].paired and max(map(int, tokens.values()), default=0) > format.max_label:
        numbers = {label: str(n) for n, label in enumerate(dict.fromkeys(tokens.values()), 1)}
        if len(numbers) > format.max_label:
            raise PuzzleError(f"it holds at most {format.max_label} pairs")
        changes = {cell: numbers[label] for cell, label in tokens.items()}
        lost.append("the pairs are numbered afresh")
    lost += (f'the rule "{genre.optional_rules[rule]}" is not kept' for rule in sorted(puzzle.rules))
    if dropped := [
        part for part in ("title", "author") if getattr(puzzle, part) and part not in format.credits
    ]:
        lost.append(f"the {listed(dropped)} {'are' if len(dropped) > 1 else 'is'} not kept")
    return puzzle.with_tokens(changes)


def _only_solution(puzzle: Puzzle, lost: list[str], budget: Budget) -> Solution | None:
    from linkwright.solving import Verdict, solve

    with suppress(Unfinished):
        answer = solve(puzzle, budget)
        if answer.verdict is Verdict.UNIQUE:
            return answer.solution
    lost.append("the link cannot check an answer, since the puzzle is not proved to have just one")
    return None
