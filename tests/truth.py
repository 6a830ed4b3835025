"""Independent truth for the tests: brute force, random small puzzles, and the reference cases."""

import json
from functools import cache
from math import dist
from pathlib import Path

import pytest

from linkwright.design.drawn_solution import solves
from linkwright.genres import GENRES, lattice_of, model_of
from linkwright.model import REMOVED, Links, Puzzle

SHARED = Path(__file__).resolve().parents[2] / "shared"
SHAPES = [(genre.name, tiling) for genre in GENRES.values() for tiling in genre.tilings]


def shared_lines(name):
    """The records of a reference file, such as "cases/counts.jsonl". Skips the test where it is absent."""
    if not (SHARED / name).exists():
        pytest.skip("the reference cases are not here")
    return [json.loads(line) for line in (SHARED / name).read_text(encoding="utf-8").splitlines()]


def drawings(graph, degrees):
    """Every set of edge indices that gives each vertex one of its allowed degrees."""
    degree = [0] * len(graph.vertices)
    left = [len(edges) for edges in graph.incident]

    def extend(edge, chosen):
        if edge == len(graph.ends):
            yield frozenset(chosen)
            return
        for on in (0, 1):
            for v in graph.ends[edge]:
                degree[v] += on
                left[v] -= 1
            if all(any(0 <= d - degree[v] <= left[v] for d in degrees(v)) for v in graph.ends[edge]):
                yield from extend(edge + 1, chosen + [edge] * on)
            for v in graph.ends[edge]:
                degree[v] -= on
                left[v] += 1

    return extend(0, [])


def brute_force(problem):
    """Every solution, as a set of frozensets of edges."""
    model = model_of(problem)
    ends = {v for pair in model.topology.pairs for v in pair} if isinstance(model.topology, Links) else ()
    candidates = drawings(model.graph, lambda vertex: (1,) if vertex in ends else (0, 2))
    return {model.graph.named(lines) for lines in candidates if model.accepts(lines)}


def random_board(rng, genre, tiling="square"):
    """A blank puzzle small enough for brute force, sometimes with removed cells and optional rules."""
    side = 3 if GENRES[genre].on_corners or tiling == "hexagon" else 4
    rows, cols = rng.choice([1, 2, side, side, side]), rng.choice([1, side - 1, side, side, side + 1])
    holes = rng.choice([0, 0, 0.15])
    grid = [[REMOVED if rng.random() < holes else "-" for _ in range(cols)] for _ in range(rows)]
    rules = [rule for rule in GENRES[genre].optional_rules if rng.random() < 0.3]
    blank = Puzzle(genre, grid, tiling=tiling, rules=rules)
    return with_random_regions(rng, blank) if GENRES[genre].has_regions else blank


def with_random_regions(rng, blank):
    """Of a few tries, the first whose regions some loop can keep to."""
    for _ in range(30):
        seeds = [(rng.random() * blank.rows, rng.random() * blank.cols) for _ in range(rng.randint(2, 4))]
        nearest = {cell: min(seeds, key=lambda seed: dist(seed, cell)) for cell in blank.board.cells}
        puzzle = blank.with_borders((p, q) for p, q in blank.board.centres.edges if nearest[p] != nearest[q])
        if any(_fitting(puzzle)):
            break
    return puzzle


@cache
def single_loops(lattice):
    closed = drawings(lattice, lambda _: (0, 2))
    return [lattice.named(lines) for lines in closed if len(lattice.components(lines)) == 1]


def fitting_loops(blank):
    """The loops that solve some puzzle on this board."""
    return list(_fitting(blank)) if blank.rules or blank.regions else single_loops(lattice_of(blank))


def _fitting(blank):
    loops = single_loops(lattice_of(blank))
    clued = ((loop, GENRES[blank.genre].clued(blank, loop)) for loop in loops[:: 1 + len(loops) // 40])
    return (loop for loop, full in clued if solves(loop, full))


def random_puzzle(rng, genre, tiling="square", slots=False):
    """A small puzzle with no, one or many solutions."""
    blank = random_board(rng, genre, tiling)
    cells = rng.sample(blank.board.cells, len(blank.board.cells))
    if genre == "numberlink":
        ends = cells[: 2 * min(rng.randint(1, 3), len(cells) // 2)]
        return blank.with_tokens({cell: str(i // 2 + 1) for i, cell in enumerate(ends)})
    loops = fitting_loops(blank)
    if loops and rng.random() < 0.75:
        full = GENRES[genre].clued(blank, rng.choice(loops))
        share = rng.random()
        dropped = [cell for cell in model_of(full).clues if rng.random() < share]
        return full.with_tokens(dict.fromkeys(dropped, GENRES[genre].switched_off))
    described = GENRES[genre]
    slot = [described.slot] if described.slot and (slots or described.clues_take_cells) else []
    choices = {cell: [*described.tokens_at(blank, cell), *slot] or ["-"] for cell in cells}
    return blank.with_tokens({cell: rng.choice(choices[cell]) for cell in cells[: rng.randint(0, 3)]})
