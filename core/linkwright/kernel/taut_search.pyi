from collections.abc import Sequence

from linkwright.kernel.budget import Budget

class TautSearch:
    steps: int
    def __init__(
        self,
        grid: Sequence[Sequence[int]],
        memory: int,
        spare_cells: int | None = None,
        skipping: bool = False,
    ) -> None: ...
    @property
    def finished(self) -> bool: ...
    def run(self, budget: Budget, steps: int) -> list[tuple[int, int]] | None: ...

def estimate_steps(grid: Sequence[Sequence[int]], budget: Budget, sample: int) -> float: ...
