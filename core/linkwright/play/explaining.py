"""A whole solve, step by step, and its grade."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.model import GraphPuzzle, Puzzle
from linkwright.play.describing import Describer
from linkwright.play.grading import Grade, graded, hardest_level
from linkwright.play.moves import Move, Reasoner
from linkwright.play.rulebooks import rulebook_for
from linkwright.play.steps import Step
from linkwright.solving import Answer, Verdict, agreement, solve
from linkwright.vocabulary.techniques.levels import Level
from linkwright.vocabulary.techniques.rulebook import Rulebook

VERDICT_SHARE = 0.6
"""Of the time left. The rest is for reasoning, which can begin without a verdict."""
REPORT_EVERY = 64
REMARKS = {
    Verdict.UNIQUE: "",
    Verdict.MULTIPLE: "The puzzle has several solutions, and these steps are all that they share.",
    Verdict.NONE: "The puzzle has no solution.",
    Verdict.UNKNOWN: "No rule goes further, and the search for a verdict did not finish.",
}


@dataclass(frozen=True)
class Explanation:
    steps: tuple[Step, ...]
    """Each is true in every solution."""
    verdict: Verdict
    remark: str
    """Why the steps stop short, if they do."""
    complete: bool
    """Whether the steps draw the whole of the one solution."""
    grade: Grade | None


class NotUnique(PuzzleError):
    def __init__(self, verdict: Verdict) -> None:
        super().__init__(verdict)
        self.verdict = verdict

    def __str__(self) -> str:
        count = "no solution" if self.verdict is Verdict.NONE else "more than one solution"
        return f"the puzzle has {count}"


def on_a_board(puzzle: Puzzle | GraphPuzzle) -> Puzzle:
    if not isinstance(puzzle, Puzzle):
        raise PuzzleError("reasoning needs a board, and this puzzle is a bare graph")
    return puzzle


@dataclass
class _Attempt:
    answer: Answer = field(default_factory=lambda: Answer(Verdict.UNKNOWN))
    seconds: float = -1


@lru_cache(maxsize=8)
def _last_attempt(puzzle: Puzzle) -> _Attempt:
    return _Attempt()


def answer_to(puzzle: Puzzle, budget: Budget) -> Answer:
    """The verdict, kept for the last few puzzles so that one hint after another need not wait for it.

    A search that ran out of time is repeated only with a good deal more.
    """
    attempt, share = _last_attempt(on_a_board(puzzle)), budget.part(VERDICT_SHARE * budget.seconds_left)
    if attempt.answer.verdict is Verdict.UNKNOWN and (seconds := share.seconds_left) > 1.5 * attempt.seconds:
        attempt.answer = solve(puzzle, share)
        if not (share.cancelled or share.seconds_left):
            attempt.seconds = seconds
    return attempt.answer


def explain(puzzle: Puzzle, budget: Budget | None = None) -> Explanation:
    """If time runs out it gives the steps so far. It raises OutOfBudget only when cancelled."""
    budget = budget or Budget()
    budget.report("Checking the puzzle")
    answer = answer_to(puzzle, budget)
    verdict, remark = answer.verdict, REMARKS[answer.verdict]
    if verdict is Verdict.NONE:
        remark += f" {answer.reason or 'Only the search can show that.'}"
    moves: list[Move] = []
    steps: list[Step] = []
    try:
        book = rulebook_for(puzzle, verdict is Verdict.UNIQUE, budget)
        describer = Describer(book)
        for move in _moves(book, answer, budget):
            if move.inference.decided:
                moves.append(move)
                steps.append(describer.step(move))
            else:
                verdict, remark = Verdict.NONE, f"{REMARKS[Verdict.NONE]} {describer.step(move).text}"
    except OutOfBudget as stop:
        if budget.cancelled:
            raise
        remark = f"The steps stop short: {stop}."
    return Explanation(tuple(steps), verdict, remark, not remark, None if remark else graded(book, moves))


def grade(puzzle: Puzzle, budget: Budget | None = None) -> Grade:
    """Raises PuzzleError unless the puzzle has exactly one solution, and OutOfBudget."""
    budget = budget or Budget()
    answer = solve(on_a_board(puzzle), budget)
    if answer.verdict is Verdict.UNKNOWN:
        budget.check()
        raise OutOfBudget("memory")
    if answer.verdict is not Verdict.UNIQUE:
        raise NotUnique(answer.verdict)
    book = rulebook_for(puzzle, unique=True, budget=budget)
    return graded(book, list(_moves(book, answer, budget)))


def reasoned_level(puzzle: Puzzle, book: Rulebook, budget: Budget) -> Level | None:
    """The level that `grade` would give; None unless the puzzle is unique and needs no search step.

    The book may be that of a fuller puzzle, with the other clues switched off.
    """
    answer = solve(puzzle, budget)
    if answer.verdict is not Verdict.UNIQUE:
        budget.check()
        return None
    moves = list(_moves(book, answer, budget, reporting=False))
    return None if any(move.is_searched for move in moves) else hardest_level(moves)


def _moves(book: Rulebook, answer: Answer, budget: Budget, reporting: bool = True) -> Iterator[Move]:
    book.restart()
    describer = Describer(book)
    numbered, total, done = book.lattice.numbered, book.model.variable_count - len(book.walls), 0
    reasoner = Reasoner(book, book.truth(numbered(answer.solution)) if answer.solution else b"", budget)

    def each_move() -> Iterator[Move]:
        yield from reasoner.moves(None if answer.verdict is Verdict.UNIQUE else frozenset())
        if answer.verdict is Verdict.MULTIPLE and (shared := agreement(book.model, budget)):
            yield from reasoner.moves(numbered(shared.lines | shared.crosses))
            budget.check()  # the agreement may have been cut short

    for number, move in enumerate(each_move()):
        done += len(move.inference.decided)
        if reporting and (move.chain or not number % REPORT_EVERY):
            budget.report("Reasoning", done, total)
        if not describer.is_idle(move):
            yield move
