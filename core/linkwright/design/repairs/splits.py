"""Numberlink from drawn lines: their rival routes, and the fewest splits that leave none.

A split cuts one edge of a line, making two pairs of one. It rules out every rival that does not run along
that edge in the same line and direction, so the fewest splits are again a hitting set.
"""

from collections.abc import Iterator
from itertools import islice, pairwise
from math import inf

from linkwright.boards import Graph
from linkwright.design.drawn_solution import fully_clued
from linkwright.design.proposal import Listener, Proposal, beyond_proof
from linkwright.design.rivals import NoGoodSet
from linkwright.design.trimming.integer_programs import Row, cheapest
from linkwright.errors import OutOfBudget
from linkwright.genres import NO_TOUCH, lattice_of
from linkwright.kernel.budget import Budget
from linkwright.model import GraphPuzzle, Puzzle, Solution
from linkwright.solving import each_solution
from linkwright.solving.links.routes import follow

WINDOW_SIZES = (16, 48)
"""Rivals are first sought in patches of this many cells, where they are quick to find and to rule out."""
RIVALS_AT_ONCE = 4
HOPELESS = "no splits can rule out every other route; redraw the lines there"

Lines = frozenset[int]


def _paths(graph: Graph, lines: Lines) -> list[list[int]]:
    def first_end(piece: list[int]) -> int:
        return min(vertex for vertex in piece if len(lines.intersection(graph.incident[vertex])) == 1)

    return [follow(graph, lines, first_end(piece)) for piece in graph.components(lines)]


def _patches(graph: Graph, size: int) -> Iterator[frozenset[int]]:
    """Overlapping balls of vertices that cover the graph."""
    central: set[int] = set()
    for centre in range(len(graph.vertices)):
        if centre not in central:
            ball = [centre]
            for vertex in ball:
                if len(ball) < size:
                    ball += {graph.across(edge, vertex) for edge in graph.incident[vertex]}.difference(ball)
            central.update(ball[: size // 4])
            yield frozenset(ball)


class _Routes:
    """Finds rivals of lines on one board, and remembers the patches that hold none."""

    def __init__(self, puzzle: Puzzle, budget: Budget) -> None:
        self.graph, self._puzzle, self._budget = lattice_of(puzzle), puzzle, budget
        whole = frozenset(range(len(self.graph.vertices)))
        sizes = () if NO_TOUCH in puzzle.rules else WINDOW_SIZES  # a patch cannot tell which lines are one
        self._levels = [list(_patches(self.graph, size)) for size in sizes if 2 * size < len(whole)]
        self._levels.append([whole])
        self._settled: set[tuple[frozenset[int], Lines]] = set()

    def rivals(self, lines: Lines) -> Iterator[Lines]:
        """Some rivals, as local as can be. There are none only if the lines are the one solution."""
        for patches in self._levels:
            found = False
            for patch in patches:
                for rival in islice(self._within(patch, lines), RIVALS_AT_ONCE):
                    found = True
                    yield rival
            if found:
                return

    def _within(self, patch: frozenset[int], lines: Lines) -> Iterator[Lines]:
        self._budget.check()
        graph = self.graph
        edges = {
            edge for vertex in patch for edge in graph.incident[vertex] if patch >= set(graph.ends[edge])
        }
        inner = lines & edges
        if not inner or (patch, inner) in self._settled:
            return
        paths = _paths(graph, inner)
        free = {vertex for vertex in patch if lines.isdisjoint(graph.incident[vertex])}.union(*paths)
        part = tuple(graph.edges[edge] for edge in sorted(edges) if free.issuperset(graph.ends[edge]))
        pairs = tuple((graph.vertices[path[0]], graph.vertices[path[-1]]) for path in paths)
        alone = GraphPuzzle(self._puzzle.genre, part, pairs=pairs, rules=self._puzzle.rules)
        settled = True
        for solution in each_solution(alone, self._budget):
            if (other := graph.numbered(solution)) != inner:
                settled = False
                yield lines - inner | other
        if settled:
            self._settled.add((patch, inner))


def rival_routes(puzzle: Puzzle, drawing: Solution, budget: Budget | None = None) -> Iterator[Solution]:
    """Some other ways to join the ends of flawless lines; none if the lines are the only way."""
    routes, seen = _Routes(puzzle, budget or Budget()), set()
    for rival in routes.rivals(routes.graph.numbered(drawing)):
        if rival not in seen:
            seen.add(rival)
            yield routes.graph.named(rival)


def _fatal_cuts(graph: Graph, paths: list[list[int]], lines: Lines, rival: Lines) -> set[int]:
    """The edges of the lines at which a cut would rule out the rival."""
    left, edges = {graph.ends[edge][0] for edge in lines - rival}, set()
    for path in paths:
        if not left.isdisjoint(path):
            place = {vertex: index for index, vertex in enumerate(follow(graph, rival, path[0]))}
            reached = 0
            for u, v in pairwise(path):
                if place.get(u, -1) >= reached and place.get(v) == place[u] + 1:
                    reached = place[v]
                else:
                    edges.add(graph.edge_index[graph.vertices[u], graph.vertices[v]])
    return edges


def fewest_splits(
    puzzle: Puzzle, drawing: Solution, budget: Budget | None = None, on_better: Listener[Puzzle] = None
) -> Proposal[Puzzle]:
    """Cuts flawless lines in the fewest places that make them the only solution.

    When the budget ends it gives the best so far, or raises OutOfBudget if there is none yet.
    """
    budget = budget or Budget()
    budget.report("Splitting lines")
    routes = _Routes(puzzle, budget)
    graph = routes.graph
    lines = graph.numbered(drawing)
    inner_edges = [
        [graph.edge_index[graph.vertices[u], graph.vertices[v]] for u, v in pairwise(path[1:-1])]
        for path in _paths(graph, lines)
    ]
    places = [edge for edges in inner_edges for edge in edges]
    variable = {edge: index for index, edge in enumerate(places)}
    adjacent = {pair for edges in inner_edges for pair in pairwise(edges)}  # a line needs two cells
    rows = [Row({variable[a]: 1, variable[b]: 1}, high=1) for a, b in adjacent]
    differences: dict[Lines, Lines] = {}

    def learn(cuts: Lines) -> bool:
        """Says whether the cut lines have rivals."""
        paths, found = _paths(graph, lines - cuts), False
        for rival in routes.rivals(lines - cuts):
            difference = frozenset(_fatal_cuts(graph, paths, lines - cuts, rival).intersection(variable))
            if not difference:
                raise NoGoodSet(HOPELESS, graph.named(rival | cuts))
            differences.setdefault(difference, rival | cuts)
            found = True
        return found

    def cheapest_cuts(seconds: float) -> tuple[Lines | None, float]:
        hits = [Row({variable[edge]: 1 for edge in difference}, low=1) for difference in differences]
        chosen, bound = cheapest([1] * len(places), rows + hits, budget, seconds)
        if bound == inf:
            rival = graph.named(differences[min(differences, key=len)])
            raise NoGoodSet(HOPELESS, rival)
        return None if chosen is None else frozenset(places[index] for index in chosen), bound

    def completed(cuts: Lines) -> Lines | None:
        """Adds cuts greedily until no rival is left, unless earlier cuts stand in the way."""
        while learn(cuts):
            for difference in sorted(differences, key=len):
                if difference.isdisjoint(cuts):
                    near = {b for pair in adjacent for a, b in (pair, pair[::-1]) if a in cuts}
                    if difference <= near:
                        return None
                    unhit = [other for other in differences if other.isdisjoint(cuts)]
                    cuts |= {max(difference - near, key=lambda edge: sum(edge in other for other in unhit))}
        return cuts

    best: Proposal[Puzzle] | None = None
    cuts: Lines | None = frozenset()
    fewest, floor, seconds = None, 0, 1.0
    try:
        while True:
            if cuts is not None and (fewest is None or len(cuts) < len(fewest)):
                good = completed(cuts)
                if good is not None and (fewest is None or len(good) < len(fewest)):
                    fewest = good
            if fewest is not None:
                kept = graph.named(lines - fewest)
                best = Proposal(
                    fully_clued(puzzle, kept), kept, graph.named(fewest), floor, floor == len(fewest)
                )
                if NO_TOUCH in puzzle.rules:  # a cut lets its halves touch, so the bound may not hold
                    best = beyond_proof(best, best.chosen)
                if on_better is not None:
                    on_better(best)
                if floor >= len(fewest):
                    return best
            cuts, bound = cheapest_cuts(seconds)
            floor = int(max(floor, bound))
            if cuts is None or len(cuts) > bound:
                seconds *= 2
    except OutOfBudget:
        if best is None:
            raise
        return best
