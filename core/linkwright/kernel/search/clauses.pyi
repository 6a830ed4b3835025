from collections.abc import Container, Iterable, Sequence
from typing import Any, TypeVar

from linkwright.kernel.budget import Budget
from linkwright.kernel.search.solver import Solver

Key = TypeVar("Key")

def add_rules(
    solver: Solver,
    rules: Iterable[tuple[Any, ...]],
    switches: dict[Any, int],
    budget: Budget,
    switch: int = -1,
) -> None: ...
def fitting(choices: dict[Key, Any], values: bytes) -> list[Key]: ...
def add_degrees(
    solver: Solver,
    incident: tuple[tuple[int, ...], ...],
    ends: Container[int],
    first_visit: int,
    budget: Budget,
) -> None: ...
def add_alike(solver: Solver, twins: Sequence[tuple[int, int]]) -> None: ...
def add_some_line(solver: Solver, edge_count: int) -> None: ...
def add_sides(
    solver: Solver, edge_faces: tuple[tuple[int, int], ...], first_face: int, budget: Budget
) -> None: ...
def add_colours(
    solver: Solver,
    ends: Iterable[tuple[int, int]],
    pairs: Sequence[tuple[int, int]],
    vertex_count: int,
    first_visit: int,
    no_touching: bool,
    budget: Budget,
) -> None: ...
