from collections.abc import Iterable
from typing import TypeAlias

_Places: TypeAlias = Iterable[tuple[float, float]]
_Ends: TypeAlias = Iterable[tuple[int, int]]

def clockwise_edges(places: _Places, edge_ends: _Ends) -> tuple[tuple[int, ...], ...]: ...
def trace_faces(places: _Places, edge_ends: _Ends) -> tuple[tuple[int, int], ...]: ...
def incident_edges(
    edge_ends: tuple[tuple[int, int], ...], vertex_count: int
) -> tuple[tuple[int, ...], ...]: ...
def polygon_sides(
    corners: Iterable[int], size: int
) -> tuple[tuple[tuple[int, int], ...], list[tuple[int, ...]]]: ...
