"""Random filters with plain Python twins, and the checks that every catalogue must pass."""

from collections import Counter

from linkwright.boards.motions import SYMMETRIES, orbits
from linkwright.design.catalogue import ORDERS
from linkwright.design.filters import Filter, places
from linkwright.model import Puzzle

FORMULAS = {
    "{0} & ~{1}": lambda a, b, c: a and not b,
    "{0} ^ ({1} | {2})": lambda a, b, c: a != (b or c),
    "({0} => {1}) & ({1} <=> !{2})": lambda a, b, c: (not a or b) and b != c,
}


def random_filter(rng, puzzle, tokens=None):
    """A filter, and a function of the filled places and the size that says the same."""
    known, tokens = places(puzzle), tokens or {}

    def some(items):
        return frozenset(rng.sample(sorted(items), min(len(items), rng.choice([0, 0, 0, 0, 0, 1, 2]))))

    required = some(tokens if tokens and rng.random() < 0.8 else known.values())
    barred, avoided = some(known.values()), some(set(tokens.values()))
    least, most = rng.choice([0, 0, 0, 2, 4]), rng.choice([None, None, 3, 6])
    symmetry, groups = "none", []
    if isinstance(puzzle, Puzzle) and rng.random() < 0.3:
        symmetry = rng.choice([name for name in SYMMETRIES if orbits(puzzle.board, name) is not None])
        groups = orbits(puzzle.board, symmetry)
    names = rng.choices(list(known), k=3) if known and rng.random() < 0.5 else None
    formula = rng.choice(list(FORMULAS))

    def passes(filled, size):
        return (
            required <= filled
            and not barred & filled
            and not any(tokens.get(place) in avoided for place in filled)
            and least <= size <= (size if most is None else most)
            and all(len({place in filled for place in group}) == 1 for group in groups)
            and (not names or FORMULAS[formula](*(known[name] in filled for name in names)))
        )

    return Filter(
        required, barred, least, most, avoided, symmetry, formula.format(*names) if names else ""
    ), passes


def check_catalogue(catalogue, board, truth):
    """`truth` gives each expected puzzle's filled places and size."""
    sizes = Counter(size for _, size in truth.values())
    assert (bool(catalogue), catalogue.count(), catalogue.sizes()) == (bool(truth), len(truth), sizes)
    uses = Counter(place for filled, _ in truth.values() for place in filled)
    assert catalogue.heat() == {place: uses[place] for place in places(board).values()}
    assert catalogue.minimum().count() == sizes[min(sizes, default=0)]
    if len(truth) < 150:
        for order in ORDERS:
            assert Counter(catalogue.puzzles(order)) == Counter(truth.keys())
        assert [truth[puzzle][1] for puzzle in catalogue.puzzles()] == sorted(sizes.elements())
