"""Slitherlink and Numberlink on any graph (the paper's Definitions 2 and 4)."""

from collections import Counter

from linkwright.errors import PuzzleError
from linkwright.genres.genre import FILL, MANY_LOOPS
from linkwright.genres.numberlink import links_model
from linkwright.model import GraphPuzzle, ManyLoops, Model, OneLoop
from linkwright.model.constraints import exactly


def graph_model(puzzle: GraphPuzzle) -> Model:
    graph = puzzle.graph
    if puzzle.genre == "numberlink":
        if puzzle.hints:
            raise PuzzleError("Numberlink on a graph takes pairs, not hints")
        for vertex, times in Counter(vertex for pair in puzzle.pairs for vertex in pair).items():
            if vertex not in graph.vertex_index:
                raise PuzzleError(f"the paired vertex {vertex} is on no edge")
            if times > 1:
                raise PuzzleError(f"vertex {vertex} is paired {times} times")
        return links_model(graph, puzzle.pairs, FILL in puzzle.rules)
    if puzzle.genre != "slitherlink":
        raise PuzzleError(
            f"{puzzle.genre} needs a grid; only slitherlink and numberlink are played on a graph"
        )
    if puzzle.pairs:
        raise PuzzleError("Slitherlink on a graph takes hints, not pairs")
    rules = (
        exactly(count, tuple(sorted(graph.numbered(edges))), "number", index)
        for index, (edges, count) in enumerate(puzzle.hints)
    )
    return Model(graph, ManyLoops() if MANY_LOOPS in puzzle.rules else OneLoop(), tuple(rules))
