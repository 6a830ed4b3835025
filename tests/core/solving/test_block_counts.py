"""Counts by blocks against the diagram, on boards too large for brute force and wide enough for stages."""

from random import Random

import pytest

from linkwright import Budget, Graph, Puzzle, count, count_subgraphs, solutions, subgraphs
from linkwright.generating import Request, generate
from linkwright.genres import GENRES


def holed_lattice(rng, side):
    points = {(r, c) for r in range(side) for c in range(side)}
    steps = ((0, 1), (1, 0), (1, 1))
    pairs = [(p, (p[0] + r, p[1] + c), r + c) for p in sorted(points) for r, c in steps]
    return Graph([(p, q) for p, q, far in pairs if q in points and rng.random() < (0.9, 0.1)[far - 1]])


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", ["cycles", "paths", "matchings"])
def test_graphs(kind, seed):
    rng = Random(seed)
    graph = holed_lattice(rng, 7 if kind == "matchings" else 9)
    ends = tuple(rng.sample(graph.vertices, 2)) if kind == "paths" else None
    counted = count_subgraphs(graph, kind, ends, Budget(threads=1 + seed % 3))
    assert counted == subgraphs(graph, kind, ends).count() > 0


@pytest.mark.parametrize("genre", GENRES)
def test_drafts(genre):
    puzzle, rng = generate(Request(genre, 8, 8, "easy", style="fewest-clues"), seed=2), Random(genre)
    tokens = puzzle.tokens()
    gone = [
        cell for cell in tokens if (tokens[cell] in "12" if genre == "numberlink" else rng.random() < 0.6)
    ]
    draft = puzzle.with_tokens(dict.fromkeys(gone, GENRES[genre].switched_off))
    assert count(draft) == solutions(draft).count()


def test_threads_share_a_count_of_many_digits():
    """The figure is that of kunisura/GGCount."""
    board = Puzzle.blank("slitherlink", 13, 13)
    assert count(board, Budget(threads=3)) == 38157703688577845304445530851242055267353
