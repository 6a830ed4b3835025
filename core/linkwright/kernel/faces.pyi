from collections.abc import Iterable
from typing import TypeAlias

_Places: TypeAlias = Iterable[tuple[float, float]]
_Ends: TypeAlias = Iterable[tuple[int, int]]

def clockwise_edges(places: _Places, edge_ends: _Ends) -> tuple[tuple[int, ...], ...]: ...
def trace_faces(places: _Places, edge_ends: _Ends) -> tuple[tuple[int, int], ...]: ...
