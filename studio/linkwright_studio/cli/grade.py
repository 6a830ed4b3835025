"""`linkwright grade`: how hard each puzzle is for a person."""

from contextlib import closing
from functools import partial

import click

from linkwright import Budget
from linkwright.batch import in_order
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import Reading, read_source, record
from linkwright.model import GraphPuzzle, Puzzle
from linkwright.play import NotUnique, grade, handbook, on_a_board
from linkwright_studio.cli.common import Puzzles, Reply, answer_each, emit
from linkwright_studio.cli.options import Limits, input_options, json_option, limit_options, scheduler_option
from linkwright_studio.cli.progress import Progress


@click.command()
@input_options
@click.option("--sort", "ranking", is_flag=True, help="Print the easiest first, and any with no grade last.")
@json_option
@scheduler_option
@limit_options
def command(source: str, genre: str | None, ranking: bool, as_json: bool, limits: Limits) -> None:
    """Give each puzzle a level and a score from 0 to 100.

    INPUT is a file, - for standard input, or a link or game ID. With --json each line is also
    the puzzle's record, so --sort --json writes a ranked collection.
    """
    if not ranking:
        answer_each(source, genre, assessed, limits, as_json)
        return
    puzzles = Puzzles(read_source(source, genre))
    readings, ranked = list(puzzles), []
    replies = in_order(partial(attempt, limits._replace(jobs=1)), readings, limits.jobs, limits.scheduler)
    with Progress() as progress, closing(replies):
        for done, (reading, reply) in enumerate(zip(readings, replies, strict=True), 1):
            progress("Puzzles", done, len(readings))
            if isinstance(reply, Reply):
                ranked.append((reply.fields["score"], reply.shown(as_json, reading.puzzle)))
            else:
                with progress.hidden():
                    puzzles.report(reply, reading)
    for _, text in sorted(ranked, key=lambda entry: (entry[0] is None, entry[0] or 0)):
        emit(text)
    puzzles.finish()


def attempt(limits: Limits, reading: Reading) -> Reply | str:
    try:
        return assessed(reading.puzzle, limits.budget())
    except PuzzleError as fault:
        return str(fault)


def assessed(puzzle: Puzzle | GraphPuzzle, budget: Budget) -> Reply:
    try:
        found = grade(on_a_board(puzzle), budget)
    except (NotUnique, OutOfBudget) as stop:
        verdict = stop.verdict.value if isinstance(stop, NotUnique) else "unknown"
        fields = {"verdict": verdict, "level": None, "score": None, "reason": str(stop)}
        return Reply(record(puzzle) | fields, f"No grade: {stop}.")
    graded = {
        "level": found.level.value,
        "score": found.score,
        "summary": found.summary,
        "step_counts": found.rules,
        "techniques": found.techniques,
    }
    text = f"{found.level.capitalize()}, score {found.score}. {found.summary}"
    if titles := [
        page.title for name in found.techniques for page in handbook(puzzle.genre) if page.name == name
    ]:
        text += f" Techniques: {'; '.join(titles)}."
    return Reply({**record(puzzle), "verdict": "unique", **graded}, text)
