"""Several batches as one job, such as all the puzzles of a book."""

from collections.abc import Generator, Iterable
from contextlib import closing

from linkwright.errors import PuzzleError
from linkwright.generating.batches import different_puzzles
from linkwright.generating.request import NotMade, Request
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle


def generate_plan(
    plan: Iterable[tuple[Request, int]],
    seed: int = 0,
    budget: Budget | None = None,
    *,
    seconds_each: float | None = 60,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Generator[tuple[int, Puzzle], None, None]:
    """Each row is a request and how many. Yields different puzzles in order, each after its row's index.

    A row that cannot be finished does not hold up the others: NotMade comes last, and names each such row.
    """
    rows, budget = list(plan), budget or Budget()
    if any(number < 0 for _, number in rows):
        raise PuzzleError("a row of a plan cannot ask for fewer than no puzzles")
    total, failures = sum(number for _, number in rows), []
    seen: set[object] = set()
    start = 0
    budget.report("Generating", 0, total)
    for row, (request, number) in enumerate(rows):
        puzzles = different_puzzles(request, number, seed, start, seen, budget, seconds_each, jobs, scheduler)
        try:
            with closing(puzzles):
                for last, puzzle in puzzles:
                    start = last + 1
                    budget.report("Generating", len(seen), total)
                    yield row, puzzle
        except NotMade as failure:
            failures.append(f"row {row + 1}: {failure}" if len(rows) > 1 else str(failure))
    if failures:
        raise NotMade("\n".join(failures))


def generate_batch(
    request: Request,
    number: int,
    seed: int = 0,
    budget: Budget | None = None,
    *,
    seconds_each: float | None = 60,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Generator[Puzzle, None, None]:
    """Yields different puzzles as they are made; the same ones for the same seed, whatever the `jobs`.

    Raises NotMade when it gives up, and OutOfBudget when the budget ends. Those yielded before are good.
    """
    plan = [(request, max(number, 0))]
    made = generate_plan(plan, seed, budget, seconds_each=seconds_each, jobs=jobs, scheduler=scheduler)
    with closing(made):
        for _, puzzle in made:
            yield puzzle
