"""Jobs that no peer does, and how cost grows with the board, the number of puzzles and the cores."""

import json
import subprocess
import sys
from pathlib import Path

from measuring import Text, linkwright, middle, python, row
from races import published

CLUE_FULLY = """
import json, sys
from linkwright import Puzzle, solve
from linkwright.design import fully_clued
from linkwright.formats import record
from linkwright.generating import Request, generate
rows, cols, number = map(int, sys.argv[1:])
for seed in range(number):
    loop = solve(generate(Request("slitherlink", rows, cols, "easy", style="fewest-clues"), seed)).solution
    print(json.dumps(record(fully_clued(Puzzle.blank("slitherlink", rows, cols), loop))))
"""
HINTS = """
import time
from linkwright.generating import Request, generate
from linkwright.play import Position, explain, hint
puzzle = generate(Request("slitherlink", 20, 30, "hard"), 1)
steps, slowest = explain(puzzle).steps, 0
for done in range(0, len(steps), 10):
    position, start = Position().after(*steps[:done]), time.perf_counter()
    hint(puzzle, position)
    slowest = max(slowest, time.perf_counter() - start)
print(f"{1000 * slowest:.0f} ms")
"""
EDITS = """
import sys, time
from random import Random
from statistics import median
from linkwright import solve
from linkwright.design import candidates_at
from linkwright.generating import Request, generate
from linkwright.play import deduce
puzzle, rng = generate(Request(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), "easy"), 1), Random(1)
jobs = solve, deduce, lambda draft: next(candidates_at(draft, cell))
times, clues = [[] for _ in jobs], rng.sample(sorted(puzzle.tokens()), len(puzzle.tokens()))
for kept in range(1, 21):
    cell = clues[kept * (len(clues) - 1) // 20]
    draft = puzzle.with_tokens(dict.fromkeys(clues[clues.index(cell) :], "-"))
    for job, taken in zip(jobs, times):
        start = time.perf_counter()
        job(draft)
        taken.append(1000 * (time.perf_counter() - start))
print("; ".join(f"{median(taken):.0f} ({max(taken):.0f})" for taken in times), "ms")
"""


def fully_clued(rows, cols, number):
    return python(CLUE_FULLY, rows, cols, number).output.splitlines()


def generated(size, number):
    return linkwright(
        "generate", "slitherlink", size, "--style", "fewest-clues", "--number", number, "--seed", 1, jobs=2
    )


def edits(_):
    """Twenty drafts, from a twentieth of a puzzle's clues to nearly all. The median, and then the slowest."""
    for genre in ("slitherlink", "masyu", "yajilin"):
        for rows, cols in ((10, 10), (20, 36)):
            job = f"Verdict, overlay and candidates after an edit: {genre} {rows}x{cols}"
            yield row(job, python(EDITS, genre, rows, cols).output.strip())


def large_numberlink(_):
    lines = published({"numberlink"}, 226)
    cost = linkwright("solve", Text("".join(lines)), "--time-limit", 30, jobs=2)
    solved = sum(reply["solution"] is not None for reply in cost.replies)
    decided = sum(reply["verdict"] != "unknown" for reply in cost.replies)
    job = f"{len(lines)} published Numberlinks above 15x15, 30 s each, two at a time"
    yield row(f"{job}: {solved} solved, {decided} decided", cost)


def design(_):
    costs = sorted(linkwright("hints", Text(board)) for board in fully_clued(6, 6, 11))
    if any(cost.replies[0]["minimal"] is None for cost in costs):
        raise RuntimeError("a 6x6 family was not finished")
    yield row("Every clue set, and every minimal one, of a 6x6 loop: the median of 11", costs[5])
    yield row("The slowest of those", costs[-1])
    for name, board in (("round the rim", "#######\n" * 7), ("that winds", *fully_clued(7, 7, 1))):
        cost = linkwright("hints", Text(board), "--time-limit", 120)
        done = cost.replies[0].get("minimal") is not None
        yield row(f"The same for a 7x7 loop {name}", cost if done else f"not finished: {cost}")
    boards = fully_clued(8, 8, 5)
    for goal in ("minimum", "hardest"):
        costs = [linkwright("minimize", Text(board), "--goal", goal) for board in boards]
        proved = sum(cost.replies[0]["proved"] for cost in costs)
        yield row(f"The {goal} clues of an 8x8 loop, the slowest of 5; {proved} proved", max(costs))
    for number, board in enumerate(fully_clued(10, 10, 4), 1):
        cost = linkwright("minimize", Text(board), "--goal", "minimum", "--time-limit", 300)
        proved = "proved" if cost.replies[0]["proved"] else "not proved"
        yield row(f"The minimum clues of 10x10 loop {number} of 4: {proved}", cost)
    yield row("Every good 6x6 Numberlink", linkwright("instances", "6x6"))
    yield row("The slowest hint along a hard 20x30 Slitherlink", python(HINTS).output.strip())


def boards(_):
    for side in (13, 15, 17, 18):
        yield row(f"Cycles of {side}x{side} points", linkwright("count", "cycles", f"{side}x{side}"))
    yield row("Cycles of 18x18 points, two cores", linkwright("count", "cycles", "18x18", jobs=2))
    for side in (14, 16):
        grid = json.loads(generated(f"{side}x{side}", 1).output)["grid"]
        grid = [[t if (r + 3 * c) % 5 == 0 else "-" for c, t in enumerate(row)] for r, row in enumerate(grid)]
        cost = linkwright("solve", Text(json.dumps({"genre": "slitherlink", "grid": grid})), "--count")
        job = f"The count of a {side}x{side} Slitherlink with a fifth of its clues"
        yield row(job, cost if cost.replies[0]["count"] else f"not finished: {cost}")
    for side in (10, 20, 40, 60):
        text = Text(generated(f"{side}x{side}", 1).output)
        yield row(
            f"The verdict on one {side}x{side} Slitherlink", middle(lambda t=text: linkwright("solve", t))
        )


def batches(_):
    made = generated("10x10", 200).output
    for command in ("solve", "grade"):
        for copies, jobs in ((1, 1), (10, 1), (10, 2)):
            job = f"`{command}` {200 * copies:,} 10x10 Slitherlinks{', two cores' * (jobs > 1)}"
            yield row(job, linkwright(command, Text(made * copies), jobs=jobs))


def window(_):
    figures = json.loads(subprocess.check_output([sys.executable, Path(__file__).with_name("window.py")]))
    yield row("The window's first paint", f"{figures['first_paint_seconds']} s")
    pauses = figures["pause_ms"]
    yield row("Its longest pause while the other modes load", f"{pauses.pop('loading_after_first_paint')} ms")
    job = max(pauses, key=pauses.get)
    yield row(f"Its longest pause in {len(pauses)} jobs ({job.replace('_', ' ')})", f"{pauses[job]} ms")


ALONE = (edits, large_numberlink, design, boards, batches, window)
