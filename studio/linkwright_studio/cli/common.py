"""How every subcommand reads its puzzles, shares them out and prints what comes back."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from functools import lru_cache, partial
from typing import Any, NamedTuple, TypeAlias

import click

from linkwright import Budget
from linkwright.batch import in_order
from linkwright.boards import Graph, Lattice
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import AmbiguousGenre, Reading, read_source
from linkwright.model import GraphPuzzle, Puzzle
from linkwright_studio.cli.options import Limits
from linkwright_studio.cli.progress import Progress

AnyPuzzle: TypeAlias = Puzzle | GraphPuzzle
Outcome: TypeAlias = Reading | PuzzleError
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Encoded(str):
    """A field's value that is JSON already."""


@lru_cache(maxsize=128)
def _edge_texts(graph: Graph) -> list[str]:
    if isinstance(graph, Lattice):
        points = [f"[{r},{c}]" for r, c in graph.vertices]
        return [f"[{points[u]},{points[v]}]" for u, v in graph.ends]
    return list(map(_encode, graph.edges))


def encoded_edges(graph: Graph, lines: Iterable[int]) -> Encoded:
    """Encoding each solution afresh would take a tenth of the time that finding it does."""
    return Encoded(f"[{','.join(map(_edge_texts(graph).__getitem__, sorted(lines)))}]")


class Reply(NamedTuple):
    """An answer as JSON fields and as text for people. The text may be a function, called only if needed."""

    fields: Mapping[str, Any]
    text: str | Callable[[], str]

    def shown(self, as_json: bool, puzzle: AnyPuzzle | None = None) -> str:
        if as_json:
            fields = self.fields if puzzle is None else {"id": puzzle.id, **self.fields}
            parts = (
                f"{_encode(name)}:{value if isinstance(value, Encoded) else _encode(value)}"
                for name, value in fields.items()
            )
            return f"{{{','.join(parts)}}}"
        text = self.text if isinstance(self.text, str) else self.text()
        return text if puzzle is None else f"{heading(puzzle)}: {text}"


Work: TypeAlias = Callable[[Any, Budget], Reply]


def one_line(text: str) -> str:
    """Users' text, with nothing in it that a terminal would act on."""
    return "".join(
        letter if letter.isprintable() or letter.isspace() else "?" for letter in " ".join(text.split())
    )


def heading(puzzle: AnyPuzzle) -> str:
    title = puzzle.title if isinstance(puzzle, Puzzle) else ""
    return one_line(f"{puzzle.id} ({title})" if title else puzzle.id)


def digits(count: int, grouped: bool = False) -> str:
    """A count of any size in decimal; `str` refuses very long ones."""
    if count.bit_length() < 10_000:
        return format(count, "," if grouped else "")
    from decimal import Decimal

    return format(Decimal(count), ",f" if grouped else "f")


def complain(fault: object) -> None:
    advice = " with --genre" if isinstance(fault, AmbiguousGenre) else ""
    print(f"linkwright: {one_line(str(fault))}{advice}", file=sys.stderr, flush=True)


def emit(text: str) -> None:
    sys.stdout.write(text + "\n")
    sys.stdout.flush()


class Puzzles:
    """Iterates over an input's readings, and reports its faults on the way. `finish` then exits with 1."""

    def __init__(self, outcomes: Iterable[Outcome]) -> None:
        self.outcomes = outcomes
        self.faulty = False

    def __iter__(self) -> Iterator[Reading]:
        for outcome in self.outcomes:
            if isinstance(outcome, PuzzleError):
                self.report(outcome)
                continue
            for warning in outcome.warnings:
                complain(f"warning: {_placed(outcome, warning)}")
            yield outcome

    def report(self, fault: object, reading: Reading | None = None) -> None:
        self.faulty = True
        complain(fault if reading is None else _placed(reading, fault))

    def finish(self) -> None:
        if self.faulty:
            raise click.exceptions.Exit(1)


def _placed(reading: Reading, message: object) -> str:
    return f"{reading.place}: {message}" if reading.place else str(message)


def _answer(
    work: Work, limits: Limits, as_json: bool, progress: Progress | None, reading: Reading
) -> tuple[str, bool]:
    """What to print, and whether it is an answer rather than a fault."""
    try:
        reply = work(reading.puzzle, limits.budget(progress))
    except OutOfBudget as stop:
        reply = Reply({"verdict": "unknown", "reason": str(stop)}, f"Unknown: {stop}.")
    except PuzzleError as fault:
        return _placed(reading, fault), False
    return reply.shown(as_json, reading.puzzle), True


def answer_each(
    source: str | Iterable[Outcome], genre: str | None, work: Work, limits: Limits, as_json: bool
) -> None:
    """Prints `work(puzzle, budget)` for each puzzle, in order. `work` must pickle."""
    puzzles = Puzzles(read_source(source, genre) if isinstance(source, str) else source)
    with Progress() as progress:
        # Reading ahead gives the bar its total, and is skipped where no one would see it.
        readings: Iterable[Reading] = list(puzzles) if progress.visible or limits.jobs != 1 else puzzles
        total = len(readings) if isinstance(readings, list) else 0
        alone = total == 1 and limits.scheduler is None
        answer = partial(
            _answer, work, limits if alone else limits._replace(jobs=1), as_json, progress if alone else None
        )
        with closing(in_order(answer, readings, limits.jobs, limits.scheduler)) as answers:
            for done, (text, answered) in enumerate(answers, 1):
                with progress.hidden():
                    (emit if answered else puzzles.report)(text)
                if total > 1:
                    progress("Puzzles", done, total)
    puzzles.finish()
