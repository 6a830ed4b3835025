"""Writes puzzles in a format, and says what the format cannot hold."""

import json
from collections.abc import Container, Iterable
from contextlib import suppress
from typing import NamedTuple

from linkwright.errors import PuzzleError, Unfinished
from linkwright.formats.reading import some
from linkwright.formats.records import record
from linkwright.formats.tokens import CODES, unpaired
from linkwright.genres import GENRES, genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import GraphPuzzle, Puzzle, Solution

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
    "pzprv3": Format("pzprv3", ".txt", credits=("author", "notes")),
    "tatham": Format("Loopy or Pearl game ID", ".txt", ("slitherlink", "masyu"), has_question_marks=False),
    "text": Format("Plain text grid", ".txt", has_question_marks=False),
    "janko": Format("janko.at text grid", ".txt"),
    "ahle": Format(
        "thomasahle/numberlink text", ".txt", ("numberlink",), max_label=61, has_question_marks=False
    ),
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
        for loss in dict.fromkeys(lost):
            losses.setdefault(loss, []).append(name)
    sentences = (f"{loss} ({some(names)})" if count > 1 else loss for loss, names in losses.items())
    return Written("".join(texts), tuple(sentences), tuple(refusals))


def _text(puzzle: Puzzle | GraphPuzzle, format: str, lost: list[str], budget: Budget) -> str:
    if format != "jsonl":
        from linkwright.formats.fitting import fitted

        if isinstance(puzzle, GraphPuzzle):
            raise PuzzleError("only JSON Lines holds a puzzle on a graph")
        puzzle = fitted(puzzle, format, FORMATS[format], lost)
    if isinstance(puzzle, Puzzle) and CODES[genre_named(puzzle.genre).name].paired and unpaired(puzzle.grid):
        lost.append("a number lacks its partner, so the draft can be saved but not imported again")
    if format == "jsonl" or isinstance(puzzle, GraphPuzzle):
        return json.dumps(record(puzzle)) + "\n"
    from linkwright.formats import tatham
    from linkwright.formats.penpa import writer as penpa
    from linkwright.formats.pzpr import puzzlink, pzprv3
    from linkwright.formats.text import writer as grids

    if format == "penpa":
        return penpa.write_solve_link(puzzle, _only_solution(puzzle, lost, budget))
    if format == "puzzlink":
        return puzzlink.write_link(puzzle, lost)
    return {
        "penpa-edit": penpa.write_edit_link,
        "pzprv3": pzprv3.write_file,
        "tatham": tatham.write_id,
        "text": grids.write_text,
        "janko": grids.write_janko,
        "ahle": grids.write_packed,
    }[format](puzzle)


def _only_solution(puzzle: Puzzle, lost: list[str], budget: Budget) -> Solution | None:
    from linkwright.solving import Verdict, solve

    with suppress(Unfinished):
        answer = solve(puzzle, budget)
        if answer.verdict is Verdict.UNIQUE:
            return answer.solution
    lost.append("the link cannot check an answer, since the puzzle is not proved to have just one")
    return None
