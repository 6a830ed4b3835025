"""An input that may be a drawn loop instead of puzzles."""

import os.path
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import click

from linkwright.boards import cell_name
from linkwright.design import flaw_in, fully_clued
from linkwright.errors import PuzzleError
from linkwright.formats import Picture, Reading, is_picture, read, read_picture, read_source, source_bytes
from linkwright.genres import MANY_LOOPS
from linkwright_studio.cli.common import Outcome

many_loops_option = click.option(
    "--many-loops", is_flag=True, help="For a picture: solutions may have several loops."
)


def name_of(source: str) -> str:
    return "standard input" if source == "-" else source.encode("utf-8", "replace").decode()


def readings_of(source: str, genre: str | None, many_loops: bool) -> tuple[Iterable[Outcome], Picture | None]:
    """The input's puzzles. A picture gives one, with every clue that its loop allows."""
    given = _picture_or_puzzles(source, genre, many_loops)
    if not isinstance(given, Picture):
        if many_loops:
            raise click.UsageError("--many-loops is for pictures; a puzzle carries its own rules")
        return given, None
    if flaw := flaw_in(given.puzzle, given.solution):
        corner = flaw.points or {start for start, _ in flaw.lines}
        place = f"top left of {cell_name(min(corner))}: " if corner else ""
        advice = " Or give --many-loops." if flaw.code == "many-loops" else ""
        raise PuzzleError(f"{name_of(source)}: {place}{flaw.message}{advice}")
    return [Reading(fully_clued(given.puzzle, given.solution), place=name_of(source))], given


def _picture_or_puzzles(source: str, genre: str | None, many_loops: bool) -> Picture | Iterable[Outcome]:
    if source != "-" and not os.path.lexists(source):
        return read_source(source, genre)
    try:
        data = source_bytes(source)
        if not is_picture(data):
            return read(data, genre, name_of(source))
        picture = read_picture(data)
    except PuzzleError as fault:
        raise PuzzleError(f"{name_of(source)}: {fault}") from None
    rules = frozenset([MANY_LOOPS] * many_loops)
    return picture._replace(puzzle=replace(picture.puzzle, rules=rules, id=Path(name_of(source)).stem))
