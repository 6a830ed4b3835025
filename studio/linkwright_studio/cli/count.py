"""`linkwright count`: cycles, paths and path matchings of a lattice or any graph."""

import click

from linkwright.boards import Graph, Vertex, board_of
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import read_edge_list, source_bytes
from linkwright.solving import Kind, count_subgraphs
from linkwright_studio.cli.common import Reply, digits, emit
from linkwright_studio.cli.options import Limits, json_option, limit_options, parse_size
from linkwright_studio.cli.progress import Progress


@click.command()
@click.argument("kind", type=click.Choice(["cycles", "paths", "matchings"]))
@click.argument("source", metavar="ROWSxCOLS|FILE")
@click.option(
    "--ends", nargs=2, metavar="A B", help="The vertices that paths join, such as r1c1 r3c4 on a lattice."
)
@json_option
@limit_options
def command(kind: Kind, source: str, ends: tuple[str, str] | None, as_json: bool, limits: Limits) -> None:
    """Count the cycles, paths or path matchings of a graph.

    The graph is a lattice of ROWSxCOLS points, or a file with the two vertices of an edge on each line. Paths
    join the lowest vertex to the highest, which on a lattice are opposite corners.
    """
    if ends and kind != "paths":
        raise click.UsageError("only paths have --ends")
    graph, names = read_graph(source)
    joined = None
    if kind == "paths":
        if strangers := [end for end in ends or () if end not in names]:
            raise PuzzleError(f"{source}: there is no vertex {strangers[0][:40]!r}")
        joined = (names[ends[0]], names[ends[1]]) if ends else (min(graph.vertices), max(graph.vertices))
    try:
        with Progress() as progress:
            total = count_subgraphs(graph, kind, joined, limits.budget(progress))
    except OutOfBudget as stop:
        reply = Reply({"id": source, "count": None, "reason": str(stop)}, f"Unknown: {stop}.")
    else:
        noun = kind.removesuffix("s") if total == 1 else kind
        reply = Reply({"id": source, "count": digits(total)}, f"{digits(total, grouped=True)} {noun}")
    emit(reply.shown(as_json))


def read_graph(source: str) -> tuple[Graph, dict[str, Vertex]]:
    """The graph, and its vertices by the names that `--ends` takes."""
    try:
        if size := parse_size(source):
            lattice = board_of(*size).centres
            return lattice, {f"r{r + 1}c{c + 1}": (r, c) for r, c in lattice.vertices}
        graph = read_edge_list(source_bytes(source))
    except PuzzleError as fault:
        raise PuzzleError(f"{source}: {fault}") from None
    return graph, {str(vertex): vertex for vertex in graph.vertices}
