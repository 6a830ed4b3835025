"""`linkwright candidates`: the clues that may go in each cell, or in one."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import click

from linkwright import Budget
from linkwright.boards import Cell, cell_name
from linkwright.design import Candidate, candidates, candidates_at
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.cli.common import Reply, answer_each, digits
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options, scheduler_option

LEVELS = ("easy", "medium", "hard", "expert")
SIGNS = {Verdict.UNIQUE: "!", Verdict.MULTIPLE: "", Verdict.UNKNOWN: "(?)"}
LEGEND = {
    Verdict.UNIQUE: "! makes the puzzle unique.",
    Verdict.UNKNOWN: "(?) was not settled within the limits.",
}
OUTCOMES = {Verdict.UNIQUE: "unique", Verdict.MULTIPLE: "several solutions", Verdict.UNKNOWN: "unknown"}


def place(text: str) -> Cell:
    if not (found := re.fullmatch(r"r([1-9][0-9]{0,5})c([1-9][0-9]{0,5})", text.lower())):
        raise ValueError(f"{text!r} is not a cell such as r3c4 (row, then column, from 1)")
    return int(found[1]) - 1, int(found[2]) - 1


@click.command()
@input_options
@click.option("--cell", type=place, metavar="rRcC", help="Just this cell, with counts and reasoning.")
@click.option("--level", type=click.Choice(LEVELS), help="The reasoning for --cell. The default is medium.")
@json_option
@scheduler_option
@limit_options
def command(
    source: str, genre: str | None, cell: Cell | None, level: str | None, as_json: bool, limits: Limits
) -> None:
    """List the clues that would leave a solution in each cell, and those that make the puzzle unique.

    On a draft with no solution, these are the single changes that mend it.
    """
    if level and cell is None:
        raise click.UsageError("--level needs --cell")
    work = whole_board if cell is None else partial(one_cell, cell, level or "medium")
    answer_each(source, genre, work, limits, as_json)


def fields_of(puzzle: Puzzle, found: Mapping[Cell, Sequence[Candidate]]) -> dict[str, Any]:
    def alone(cell: Cell) -> dict[str, str]:
        return {c.token: c.verdict.value for c in found.get(cell, ()) if c.partner is None}

    pairs = {(*sorted((cell, c.partner)), c.token): c for cell in found for c in found[cell] if c.partner}
    return {
        "candidates": [[alone((r, c)) for c in range(puzzle.cols)] for r in range(puzzle.rows)],
        "pairs": [
            {"cells": key[:2], "token": pairs[key].token, "verdict": pairs[key].verdict.value}
            for key in sorted(pairs)
        ],
    }


def named(candidate: Candidate) -> str:
    return candidate.token + (f" with {cell_name(candidate.partner)}" if candidate.partner else "")


def whole_board(puzzle: Puzzle, budget: Budget) -> Reply:
    found = dict(sorted(candidates(puzzle, budget=budget), key=lambda item: item[0]))

    def text() -> str:
        changes = {cell: [c for c in some if c.token != puzzle[cell]] for cell, some in found.items()}
        lines = [
            f"{cell_name(cell)}  " + "  ".join(named(c) + SIGNS[c.verdict] for c in some)
            for cell, some in changes.items()
            if some
        ]
        verdicts = {c.verdict for some in changes.values() for c in some}
        notes = [note for verdict, note in LEGEND.items() if verdict in verdicts]
        opening = " ".join(["Each of these may go in its cell.", *notes])
        return "\n".join([opening, *lines]) if lines else "No single change leaves a solution."

    return Reply(fields_of(puzzle, found), text)


def one_cell(cell: Cell, level: str, puzzle: Puzzle, budget: Budget) -> Reply:
    *_, found = candidates_at(puzzle, cell, level, budget)
    details = [
        {
            "token": c.token,
            "partner": c.partner,
            "verdict": c.verdict.value,
            "count": None if c.count is None else digits(c.count),
            "reach": c.reach,
        }
        for c in found
    ]

    def line(c: Candidate) -> str:
        left = (
            f"{digits(c.count, grouped=True)} solutions" if c.count and c.count > 1 else OUTCOMES[c.verdict]
        )
        return f"  {named(c)}: {left}" + (
            "" if c.reach is None else f"; {level} reasoning decides {c.reach} edges"
        )

    text = "\n".join([f"In {cell_name(cell)}:", *map(line, found)])
    fields = {"cell": cell, "options": details}
    return Reply(fields, text if found else f"Nothing in {cell_name(cell)} leaves a solution.")
