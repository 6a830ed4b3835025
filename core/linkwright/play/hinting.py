"""The next step from a player's own position, or their earliest mistake."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from linkwright.boards import cell_name
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play.checking import check, values_of
from linkwright.play.describing import Describer, focus
from linkwright.play.explaining import answer_to
from linkwright.play.moves import NOTABLE_EFFORT, Move, Reasoner, leading_to
from linkwright.play.rulebooks import TECHNIQUES, rulebook_for
from linkwright.play.steps import Places, Position, Step
from linkwright.solving import Answer, Search, Verdict
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.wording import spelt


@dataclass(frozen=True)
class Hint:
    text: str
    """Where to look, or what is wrong. It does not give the move away."""
    look: Places = field(default_factory=Places)
    step: Step | None = None
    mistakes: Position = field(default_factory=Position)
    """Marks that have to go. With them erased the puzzle can be finished."""
    back_to: int | None = None
    """The place in the history just before the earliest of the mistakes was made."""


def hint(
    puzzle: Puzzle, position: Position, budget: Budget | None = None, history: Sequence[Position] = ()
) -> Hint:
    """`history` holds the positions before this one, oldest first. Raises OutOfBudget."""
    budget = budget or Budget()
    answer = answer_to(puzzle, budget)
    if answer.verdict is Verdict.NONE:
        return Hint("This puzzle has no solution, so there is no right move.")
    if check(puzzle, position).solved:
        return Hint("The puzzle is solved.")
    book = rulebook_for(puzzle, answer.verdict is Verdict.UNIQUE, budget)
    values = values_of(puzzle, position)
    truth = _nearest_truth(book, answer, values, history, budget)
    if wrong := [2 * variable + on for variable, on in values.items() if truth and truth[variable] != on]:
        return _mistake(book, wrong, history)
    earlier = values_of(puzzle, history[-1]) if history else {}
    latest_last = sorted(values, key=lambda variable: (variable not in earlier, variable))
    book.restart(2 * variable + values[variable] for variable in latest_last)  # so it looks there first
    skips_crosses = len(position.lines) > 2 * len(position.crosses)
    unsaid: list[Move] = []
    for move in Reasoner(book, truth, budget).moves(
        None if answer.verdict is Verdict.UNIQUE else frozenset()
    ):
        if not move.inference.decided:
            ending = Describer(book).step(move)
            return Hint(f"These marks cannot lead to a solution. {ending.text}", ending.reasons)
        if not (move.inference.quiet or _is_plain_cross(book, move, skips_crosses)):
            return _pointer(book, move, unsaid)
        unsaid.append(move)
    if answer.verdict is Verdict.MULTIPLE:
        return Hint("No rule leads further from here. This puzzle has several solutions, so try a move.")
    return Hint("No rule leads further from here, and there was no time to find out more by search.")


def _is_plain_cross(book: Rulebook, move: Move, skips_crosses: bool) -> bool:
    """Whether it is not worth a hint: a routine cross, or any simple one if the player seldom marks them."""
    edge_count = len(book.lattice.edges)
    if move.effort >= NOTABLE_EFFORT or any(n & 1 or n >> 1 >= edge_count for n in move.inference.decided):
        return False
    technique = TECHNIQUES[book.puzzle.genre].named.get(Describer(book).rule(move))
    return skips_crosses or bool(technique and technique.routine)


def _ages(literals: Iterable[int], book: Rulebook, history: Sequence[Position]) -> dict[int, int]:
    """For each mark, the last place in the history that lacks it; -1 if none does."""
    describer, ages = Describer(book), {}
    for literal in literals:
        mark, age = describer.marks([literal]), len(history) - 1
        while age >= 0 and history[age].includes(mark):
            age -= 1
        ages[literal] = age
    return ages


def _nearest_truth(
    book: Rulebook, answer: Answer, values: Mapping[int, bool], history: Sequence[Position], budget: Budget
) -> bytes:
    """The solution that keeps most to the player's marks, the oldest first. Empty if none is known."""
    if answer.solution is None:
        return b""
    truth = book.truth(book.lattice.numbered(answer.solution))
    if answer.verdict is Verdict.UNIQUE or all(truth[variable] == on for variable, on in values.items()):
        return truth
    search = Search(book.model)

    def keeping(literals: list[int]) -> bytes:
        off, on = ([literal >> 1 for literal in literals if literal & 1 == value] for value in (0, 1))
        lines = search.find(budget, on=on, off=off)
        return b"" if lines is None else book.truth(lines)

    literals = sorted(2 * variable + on for variable, on in values.items())
    if agreeing := keeping(literals):
        return agreeing
    kept: list[int] = []
    for literal in sorted(literals, key=_ages(literals, book, history).__getitem__):
        if truth[literal >> 1] != literal & 1:
            truth = keeping([*kept, literal]) or truth
        if truth[literal >> 1] == literal & 1:
            kept.append(literal)
    return truth


def _mistake(book: Rulebook, wrong: list[int], history: Sequence[Position]) -> Hint:
    describer, ages = Describer(book), _ages(wrong, book, history)
    oldest = min(ages.values())
    first = describer.marks(literal for literal in wrong if ages[literal] == oldest)
    look = Places(cells=first.shaded | first.unshaded, edges=first.lines | first.crosses)
    if len(wrong) == 1:
        text = f"This {'line' if first.lines else 'cross' if first.crosses else 'cell'} is a mistake."
    else:
        lit = "They are lit" if len(look.cells) + len(look.edges) == len(wrong) else "It began here"
        text = f"{spelt(len(wrong)).capitalize()} marks are wrong. {lit}."
    return Hint(text, look, None, describer.marks(wrong), oldest if oldest >= 0 else None)


def _pointer(book: Rulebook, move: Move, unsaid: list[Move]) -> Hint:
    """Few players mark what goes without saying, so that is told only where the step rests on it."""
    describer = Describer(book)
    needed = leading_to(move, unsaid)
    notes = [describer.step(note) for note in needed]
    step = describer.step(move)
    look = replace(step.reasons, edges=frozenset())
    if step.chain or not (look.cells or look.points):
        ends = frozenset(point for edge in step.lines | step.crosses for point in edge)
        on_corners = genre_named(book.puzzle.genre).on_corners
        look |= Places(points=ends) if on_corners else Places(cells=ends | step.shaded | step.unshaded)
    advice = " Try supposing a mark there." if step.rule == "suppose" else ""
    return Hint(f"Look around {cell_name(focus(book.puzzle, step))}.{advice}", look, step.told_after(notes))
