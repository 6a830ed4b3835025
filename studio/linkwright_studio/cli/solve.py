"""`linkwright solve`: the verdict, the count, or every solution."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import click

from linkwright import Budget
from linkwright.boards import Edge, cell_name
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import read_source
from linkwright.genres import FILL, GENRES, MANY_LOOPS, NO_TOUCH, SHADES_OUTSIDE, model_of
from linkwright.model import Links, Model, Puzzle
from linkwright.solving import Finding, Verdict, conflict, each_solution, examine
from linkwright_studio.cli.common import AnyPuzzle, Puzzles, Reply, answer_each, digits, emit, encoded_edges
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options, scheduler_option

SENTENCES = {
    Verdict.NONE: "No solution.",
    Verdict.UNIQUE: "Unique.",
    Verdict.MULTIPLE: "More than one solution.",
    Verdict.UNKNOWN: "Unknown.",
}


@click.command()
@input_options
@click.option("--count", "counting", is_flag=True, help="Count the solutions exactly.")
@click.option("--fill", is_flag=True, help="Where lines join pairs, they must use every cell.")
@click.option(
    "--rule",
    "rules",
    type=click.Choice([FILL, MANY_LOOPS, NO_TOUCH, SHADES_OUTSIDE]),
    multiple=True,
    help="Add a variant rule to the puzzles whose genre has it. May be repeated.",
)
@click.option("--all", "listing", is_flag=True, help="Print every solution as it is found, then the verdict.")
@click.option(
    "--why", is_flag=True, help="Where there is no solution, name a minimal set of clues that clash."
)
@json_option
@scheduler_option
@limit_options
def command(
    source: str,
    genre: str | None,
    counting: bool,
    fill: bool,
    rules: tuple[str, ...],
    listing: bool,
    why: bool,
    as_json: bool,
    limits: Limits,
) -> None:
    """Say whether each puzzle has no solution, one, or several.

    INPUT is a file, - for standard input, or a link or game ID.
    """
    varied = partial(with_rules, frozenset(rules), fill)
    if not listing:
        answer_each(source, genre, partial(judge, varied, counting, why), limits, as_json)
        return
    if limits.scheduler:
        raise click.UsageError("--all streams from this machine, so it takes no --scheduler")
    puzzles = Puzzles(read_source(source, genre))
    for reading in puzzles:
        try:
            stream(varied(reading.puzzle), why, as_json, limits.budget())
        except PuzzleError as fault:
            puzzles.report(fault, reading)
    puzzles.finish()


def with_rules(rules: frozenset[str], fill_links: bool, puzzle: AnyPuzzle) -> AnyPuzzle:
    """A collection may mix genres, so a rule goes only to those that have it."""
    genre = GENRES[puzzle.genre]
    if fill_links and isinstance(genre.topology(genre.example()), Links):
        rules |= {FILL}
    added = rules.intersection(genre.optional_rules)
    return replace(puzzle, rules=puzzle.rules | added) if added else puzzle


def judge(
    varied: Callable[[AnyPuzzle], AnyPuzzle], counting: bool, why: bool, puzzle: AnyPuzzle, budget: Budget
) -> Reply:
    puzzle = varied(puzzle)
    try:
        model = model_of(puzzle, budget)
    except OutOfBudget as stop:
        return unbuilt(stop, counting)
    finding, total = examine(model, budget, counting)
    return verdict_reply(puzzle, model, finding, {"count": total} if counting else {}, why, budget)


def unbuilt(stop: OutOfBudget, counting: bool) -> Reply:
    reason = f"{str(stop).capitalize()}."
    fields = {
        "verdict": "unknown",
        "solution": None,
        **({"count": None} if counting else {}),
        "reason": reason,
    }
    return Reply(fields, f"Unknown. {reason}")


def stream(puzzle: AnyPuzzle, why: bool, as_json: bool, budget: Budget) -> None:
    try:
        model = model_of(puzzle, budget)
    except OutOfBudget as stop:
        emit(unbuilt(stop, counting=True).shown(as_json, puzzle))
        return
    found, stopped = 0, ""
    try:
        for found, solution in enumerate(each_solution(model, budget), 1):
            fields = {"number": found, "solution": encoded_edges(model.graph, model.graph.numbered(solution))}
            emit(
                Reply(fields, partial(picture, f"Solution {found}.", puzzle, solution)).shown(as_json, puzzle)
            )
    except OutOfBudget as stop:
        stopped = f"The list is not complete: {stop}."
    verdict = (Verdict.NONE, Verdict.UNIQUE, Verdict.MULTIPLE)[min(found, 2)]
    finding = Finding(Verdict.UNKNOWN if stopped and found < 2 else verdict, reason=stopped)
    reply = verdict_reply(puzzle, model, finding, {"count": None if stopped else found}, why, budget)
    emit(reply.shown(as_json, puzzle))


def verdict_reply(
    puzzle: AnyPuzzle, model: Model, finding: Finding, extras: dict[str, Any], why: bool, budget: Budget
) -> Reply:
    lines = finding.drawings[0] if finding.drawings else frozenset()
    solution = encoded_edges(model.graph, lines) if finding.drawings else None
    sentence = SENTENCES[finding.verdict]
    fields = {"verdict": finding.verdict.value, "solution": solution, **extras}
    if (total := extras.get("count")) is not None:
        fields["count"] = digits(total)
        sentence = f"{digits(total, grouped=True)} solutions." if total > 1 else sentence
    if finding.reason:
        fields["reason"] = finding.reason
        sentence += f" {finding.reason}"
    if why and finding.verdict == Verdict.NONE:
        fields["conflict"], remark = clash(puzzle, model, budget)
        sentence += f" {remark}"
    if lines and finding.verdict != Verdict.UNIQUE:
        sentence += " Here is one:" if finding.verdict == Verdict.MULTIPLE else " One solution was found:"
    return Reply(fields, lambda: picture(sentence, puzzle, model.graph.named(lines)) if lines else sentence)


def clash(puzzle: AnyPuzzle, model: Model, budget: Budget) -> tuple[list[Any] | None, str]:
    try:
        clues = sorted(conflict(model, budget))
    except OutOfBudget as stop:
        return None, f"The clues to blame are unknown: {stop}."
    if isinstance(puzzle, Puzzle):
        names = list(map(cell_name, clues))
    else:
        names = [f"hint {clue + 1}" if puzzle.hints else str(clue) for clue in clues]
    return clues, f"These clash: {', '.join(names)}." if clues else "No clue alone is to blame."


def picture(sentence: str, puzzle: AnyPuzzle, solution: Iterable[Edge]) -> str:
    from linkwright_studio.cli.text_board import draw

    return f"{sentence}\n{draw(puzzle, frozenset(solution))}\n"
