"""The handbook: each technique of a genre, with a position that shows it at work."""

from dataclasses import dataclass
from functools import cache

from linkwright.genres import genre_named, lattice_of
from linkwright.kernel.budget import Budget
from linkwright.model import Links, Model, OneLoop, Puzzle
from linkwright.play.checking import values_in
from linkwright.play.describing import Describer
from linkwright.play.moves import Move, Reasoner, leading_to
from linkwright.play.rulebooks import TECHNIQUES, rulebook_for
from linkwright.play.steps import Position, Step
from linkwright.vocabulary.techniques.examples import Example, edges_in, points_in
from linkwright.vocabulary.techniques.levels import Level, Technique
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.rulebook import Rulebook


@dataclass(frozen=True)
class Page:
    """A technique. Its picture is the `puzzle` with the marks of the `position`, and the `step` on top."""

    name: str
    """As in `Step.rule`."""
    title: str
    sentence: str
    level: Level
    routine: bool
    """Whether it is done without a thought, so that nearly every puzzle uses it."""
    puzzle: Puzzle
    position: Position
    step: Step


@cache
def handbook(genre: str) -> tuple[Page, ...]:
    """The easiest first. Raises PuzzleError for an unknown genre."""
    techniques = TECHNIQUES[genre_named(genre).name].handbook
    return tuple(page_of(genre, t) for t in sorted(techniques, key=lambda t: (t.level.rank, not t.routine)))


def technique_of(genre: str, step: Step) -> Page | None:
    """None for a step from the search."""
    return next((page for page in handbook(genre) if page.name == step.rule), None)


def page_of(genre: str, technique: Technique) -> Page:
    example = technique.example
    book, given = _rulebook(genre, example), _marks(example)
    book.restart(
        2 * variable + on for variable, on in sorted(values_in(book.model, book.lattice, given).items())
    )
    describer = Describer(book)
    earlier: list[Move] = []
    for move in Reasoner(book, b"", Budget()).moves(certain=()):
        if not move.inference.decided:
            break
        if technique.name in map(describer.rule, (move, *move.notes, *move.chain[-1:])):
            position = given.after(*map(describer.step, leading_to(move, earlier)))
            name, title, sentence, level, *_ = technique
            return Page(
                name, title, sentence, level, technique.routine, book.puzzle, position, describer.step(move)
            )
        earlier.append(move)
    raise AssertionError(f"the example of {technique.name} in {genre} does not show it")


def _marks(example: Example) -> Position:
    cells = (frozenset(points_in(text)) for text in (example.shaded, example.unshaded))
    return Position(edges_in(example.lines), edges_in(example.crosses), *cells)


def _rulebook(name: str, example: Example) -> Rulebook:
    genre = genre_named(name)
    puzzle = example.puzzle(name, genre.on_corners)
    if not example.shared:
        return rulebook_for(puzzle, unique=True, budget=Budget())
    lattice = lattice_of(puzzle)
    topology = Links(()) if isinstance(genre.topology(puzzle), Links) else OneLoop()
    book = Rulebook(puzzle, Model(lattice, topology), lattice, unique=False, budget=Budget())
    add_points(book, noun="dot" if genre.on_corners else "cell")
    return book
