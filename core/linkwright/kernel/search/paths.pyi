from collections.abc import Iterable

from linkwright.kernel.search.solver import Solver

class PathSolver(Solver):
    def __init__(
        self,
        edge_ends: tuple[tuple[int, int], ...],
        incident: tuple[tuple[int, ...], ...],
        first_visit: int,
        pairs: Iterable[tuple[int, int]] | None = None,
    ) -> None: ...
