from itertools import combinations
from random import Random

import pytest
from graphillion import GraphSet

import linkwright as lw
from linkwright.boards import board_of
from linkwright.solving.sweeps.ordering import narrow_order, sweep_cost
from truth import brute_force, drawings

# OEIS A140517 and A007764, which the paper's tables repeat.
CYCLES = {2: 1, 3: 13, 4: 213, 5: 9349, 6: 1222363, 8: 603841648931, 10: 27359264067916806101}
PATHS = {2: 2, 3: 12, 4: 184, 5: 8512, 6: 1262816, 8: 789360053252, 10: 41044208702632496804}


def random_graph(rng, vertices, edges):
    return lw.Graph(rng.sample(list(combinations(range(vertices), 2)), edges))


def sorted_sets(graphs):
    return {frozenset(tuple(sorted(edge)) for edge in graph) for graph in graphs}


@pytest.mark.parametrize("threads", [1, 2, 3])
@pytest.mark.parametrize("side", CYCLES)
def test_published_counts_of_lattices(side, threads):
    lattice, budget = board_of(side, side).centres, lw.Budget(threads=threads)
    assert lw.count_subgraphs(lattice, "cycles", budget=budget) == CYCLES[side]
    assert lw.count_subgraphs(lattice, "paths", ((0, 0), (side - 1, side - 1)), budget) == PATHS[side]


def test_threads_build_the_same_family():
    lattice = board_of(11, 11).centres
    alone, shared = (lw.subgraphs(lattice, "cycles", budget=lw.Budget(threads=n)) for n in (1, 3))
    assert alone == shared
    assert shared.count() == lw.count_subgraphs(lattice, "cycles")


@pytest.mark.parametrize("seed", range(12))
def test_random_graphs_agree_with_graphillion(seed):
    rng = Random(seed)
    graph = random_graph(rng, 14, rng.randint(14, 30))
    GraphSet.set_universe(list(graph.edges))
    a, b, c, d = rng.sample(graph.vertices, 4)
    assert lw.count_subgraphs(graph, "cycles") == GraphSet.cycles().len()
    assert lw.count_subgraphs(graph, "paths", (a, b)) == GraphSet.paths(a, b).len()
    forests = GraphSet.graphs(degree_constraints=dict.fromkeys(graph.vertices, range(3)), no_loop=True)
    assert lw.count_subgraphs(graph, "matchings") == forests.len()

    degrees = {v: 1 if v in (a, b, c, d) else range(0, 3, 2) for v in graph.vertices}
    linkings = GraphSet.graphs(vertex_groups=[[a, b], [c, d]], degree_constraints=degrees, no_loop=True)
    numberlink = lw.GraphPuzzle("numberlink", graph.edges, pairs=((a, b), (c, d)))
    assert set(lw.solutions(numberlink)) == sorted_sets(linkings)

    hints = tuple((tuple(rng.sample(graph.edges, size)), rng.randint(1, 3)) for size in (4, 9))
    loops = [c for c in sorted_sets(GraphSet.cycles()) if all(len(c & set(h)) == n for h, n in hints)]
    assert set(lw.solutions(lw.GraphPuzzle("slitherlink", graph.edges, hints=hints))) == set(loops)


@pytest.mark.parametrize("seed", range(10))
def test_optional_rules_on_graphs(seed):
    rng = Random(seed)
    graph = random_graph(rng, 8, 16)
    a, b = rng.sample(graph.vertices, 2)
    filled = lw.GraphPuzzle("numberlink", graph.edges, pairs=((a, b),), rules=frozenset({"fill"}))
    loops = lw.GraphPuzzle("slitherlink", graph.edges, rules=frozenset({"many-loops"}))
    for puzzle in (filled, loops):
        truth = brute_force(puzzle)
        assert set(lw.solutions(puzzle)) == set(lw.each_solution(puzzle)) == truth


def test_matchings_are_the_acyclic_sets_of_degree_two_at_most():
    graph = board_of(3, 3).centres
    acyclic = {
        graph.named(lines)
        for lines in drawings(graph, lambda _: (0, 1, 2))
        if sum(len(piece) - 1 for piece in graph.components(lines)) == len(lines)
    }
    assert set(lw.subgraphs(graph, "matchings")) == acyclic


@pytest.mark.parametrize("size", [(10, 10), (6, 25), (25, 6)])
def test_a_shuffled_grid_is_swept_about_as_narrowly_as_the_grid(size):
    rng, lattice = Random(1), board_of(*size).centres
    names = dict(zip(lattice.vertices, rng.sample(range(10_000), len(lattice.vertices)), strict=True))
    shuffled = lw.Graph((names[p], names[q]) for p, q in rng.sample(lattice.edges, len(lattice.edges)))
    assert sweep_cost(shuffled, narrow_order(shuffled)) < 1.5 * sweep_cost(lattice, narrow_order(lattice))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"genre": "numberlink", "pairs": ((0, 9),)}, "on no edge"),
        ({"genre": "numberlink", "pairs": ((0, 1), (1, 2))}, "paired 2 times"),
        ({"genre": "slitherlink", "hints": ((((0, 2),), 1),)}, "no edge"),
        ({"genre": "masyu"}, "needs a grid"),
    ],
)
def test_a_faulty_graph_puzzle_names_its_fault(fields, cause):
    with pytest.raises(lw.PuzzleError, match=cause):
        lw.solve(lw.GraphPuzzle(edges=((0, 1), (1, 2)), **fields))
