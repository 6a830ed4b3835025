from collections.abc import Container, Iterable, Sequence

from linkwright.kernel.search.solver import Solver

def add_count(solver: Solver, variables: Iterable[int], low: int, high: int, guard: int = -1) -> None: ...
def add_table(
    solver: Solver, variables: Iterable[int], forbidden: tuple[tuple[int, int], ...], guard: int = -1
) -> None: ...
def add_degrees(
    solver: Solver, incident: Iterable[Iterable[int]], ends: Container[int], first_visit: int
) -> None: ...
def add_sides(solver: Solver, edge_faces: Iterable[tuple[int, int]], first_face: int) -> None: ...
def add_colours(
    solver: Solver,
    ends: Iterable[tuple[int, int]],
    pairs: Sequence[tuple[int, int]],
    vertex_count: int,
    first_visit: int,
    no_touching: bool,
) -> None: ...
