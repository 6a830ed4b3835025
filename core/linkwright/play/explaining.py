"""A whole solve, step by step, and its grade."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from linkwright.errors import OutOfBudget, PuzzleError, Unfinished
from linkwright.kernel.budget import Budget
from linkwright.model import GraphPuzzle, Puzzle, Solution
from linkwright.play.deducing import deduce
from linkwright.play.describing import Describer
from linkwright.play.folding import ideas_in
from linkwright.play.grading import Grade, graded
from linkwright.play.moves import Move, Reasoner
from linkwright.play.orienting import Frame, laid_canonically
from linkwright.play.retelling import without_repeats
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


def explain(puzzle: Puzzle, budget: Budget | None = None, level: Level | str | None = None) -> Explanation:
    """If time runs out it gives the steps so far. It raises OutOfBudget only when cancelled.

    With a `level` the steps are those of `deduce`, on any draft, and there is no grade.
    """
    budget = budget or Budget()
    budget.report("Checking the puzzle")
    if level is not None:
        return _explained_at(on_a_board(puzzle), Level(level), budget)
    answer = answer_to(puzzle, budget)
    verdict, remark = answer.verdict, REMARKS[answer.verdict]
    if verdict is Verdict.NONE:
        remark += f" {answer.reason or 'Only the search can show that.'}"
    frame = laid_canonically(puzzle)
    try:
        book = rulebook_for(frame.puzzle, verdict is Verdict.UNIQUE, budget)
    except OutOfBudget as stop:
        return Explanation((), verdict, _stopped(stop, budget), False, None)
    describer, moves = Describer(book, frame), list[Move]()
    try:
        for move in _moves(book, frame, answer, budget):
            if move.inference.decided:
                moves.append(move)
            else:
                verdict, remark = Verdict.NONE, f"{REMARKS[Verdict.NONE]} {describer.step(move).text}"
    except OutOfBudget as stop:
        remark = _stopped(stop, budget)
    ideas = ideas_in(book, moves)
    steps = without_repeats(idea.step(describer) for idea in ideas)
    return Explanation(steps, verdict, remark, not remark, None if remark else graded(book, frame, ideas))


def _stopped(stop: OutOfBudget, budget: Budget) -> str:
    if budget.cancelled:
        raise stop
    return f"The steps stop short: {stop}."


def _explained_at(puzzle: Puzzle, level: Level, budget: Budget) -> Explanation:
    try:
        verdict = answer_to(puzzle, budget).verdict
    except Unfinished:
        verdict = Verdict.UNKNOWN
    try:
        found = deduce(puzzle, level, budget, unique=verdict is Verdict.UNIQUE)
    except OutOfBudget as stop:
        return Explanation((), verdict, _stopped(stop, budget), False, None)
    if found.contradiction:
        verdict, remark = Verdict.NONE, f"{REMARKS[Verdict.NONE]} {found.contradiction.text}"
    elif not found.finished:
        remark = "The steps stop short: the budget ran out."
    elif found.open_edges or verdict is not Verdict.UNIQUE:
        remark = f"This is as far as {level} reasoning goes."
    else:
        remark = ""
    return Explanation(found.steps, verdict, remark, not remark, None)


def grade(puzzle: Puzzle, budget: Budget | None = None) -> Grade:
    """Raises PuzzleError unless the puzzle has exactly one solution, and OutOfBudget."""
    budget = budget or Budget()
    answer = solve(on_a_board(puzzle), budget)
    if answer.verdict is Verdict.UNKNOWN:
        budget.check()
        raise OutOfBudget("memory")
    if answer.verdict is not Verdict.UNIQUE:
        raise NotUnique(answer.verdict)
    frame = laid_canonically(puzzle)
    book = rulebook_for(frame.puzzle, unique=True, budget=budget)
    return graded(book, frame, ideas_in(book, _moves(book, frame, answer, budget)))


def grade_within(puzzle: Puzzle, solution: Solution, level: Level, budget: Budget) -> Grade | None:
    """What `grade` gives a puzzle that is known to have just this solution.

    It is None, and quick, if the puzzle needs a step above the level or one from the search.
    """
    frame, moves = laid_canonically(puzzle), []
    book = rulebook_for(frame.puzzle, unique=True, budget=budget)
    book.restart()
    reasoner = Reasoner(book, _truth(book, frame, solution), budget)
    for move in reasoner.moves(None if level is Level.EXPERT else (), level):
        if move.is_searched or move.level.rank > level.rank:
            return None
        moves.append(move)
    if -1 in book.deducer.values()[: book.deducer.edge_count]:
        return None
    return graded(book, frame, ideas_in(book, moves))


def _truth(book: Rulebook, frame: Frame, solution: Solution | None) -> bytes:
    if solution is None:
        return b""
    return book.truth(frozenset(variable for variable, edge in enumerate(frame.edges) if edge in solution))


def _moves(book: Rulebook, frame: Frame, answer: Answer, budget: Budget) -> Iterator[Move]:
    book.restart()
    total, done = book.deducer.edge_count - len(book.walls), 0
    reasoner = Reasoner(book, _truth(book, frame, answer.solution), budget)

    def each_move() -> Iterator[Move]:
        yield from reasoner.moves(None if answer.verdict is Verdict.UNIQUE else frozenset())
        if answer.verdict is Verdict.MULTIPLE and (shared := agreement(book.model, budget)):
            yield from reasoner.moves(book.lattice.numbered(shared.lines | shared.crosses))
            budget.check()  # the agreement may have been cut short

    for number, move in enumerate(each_move()):
        done += sum(literal >> 1 < book.deducer.edge_count for literal in move.inference.decided)
        if move.chain or not number % REPORT_EVERY:
            budget.report("Reasoning", done, total)
        yield move
