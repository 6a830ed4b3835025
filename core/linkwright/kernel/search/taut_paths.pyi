from collections.abc import Sequence

from linkwright.kernel.budget import Budget

class TautSearch:
    steps: int
    estimate: float
    def __init__(
        self, grid: Sequence[Sequence[int]], spare_cells: int | None = None, sample: int = 0
    ) -> None: ...
    @property
    def finished(self) -> bool: ...
    def run(self, budget: Budget, steps: int) -> list[tuple[int, int, int]] | None: ...
