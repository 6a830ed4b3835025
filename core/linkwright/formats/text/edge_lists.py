"""A graph as a list of edges, one to a line."""

import re

from linkwright.boards import Edge, Graph
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_PUZZLE_TEXT, check_length, decode, numbered_lines
from linkwright.formats.reading import quoted
from linkwright.formats.tokens import plain


def read_edge_list(data: str | bytes) -> Graph:
    """Two vertex names on each line; `#` starts a comment. Names that are all numbers become integers."""
    text = decode(data)[0]
    check_length(len(text), MAX_PUZZLE_TEXT, "the edge list")
    named: dict[int, list[str]] = {}
    for number, line in numbered_lines(plain(text)):
        if ends := re.findall(r'[^\s,;"]+', line.partition("#")[0]):
            if len(ends) != 2:
                raise PuzzleError(f"line {number}: an edge is two vertex names, not {quoted(line.strip())}")
            named[number] = ends
    if not named:
        raise PuzzleError("the edge list has no edges")
    numeric = all(re.fullmatch("-?[0-9]{1,18}", name) for ends in named.values() for name in ends)
    edges: dict[Edge, int] = {}
    for number, ends in named.items():
        p, q = (int(name) if numeric else name for name in ends)
        if p == q:
            raise PuzzleError(f"line {number}: the edge joins {quoted(p)} to itself")
        if first := edges.get((p, q)) or edges.get((q, p)):
            raise PuzzleError(f"line {number}: the edge repeats that of line {first}")
        edges[p, q] = number
    return Graph(edges)
