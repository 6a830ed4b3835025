from collections.abc import Iterable, Sequence

from linkwright.kernel.budget import Budget

class NegotiatedRouter:
    def __init__(
        self, edge_ends: Iterable[tuple[int, int]], vertex_count: int, pairs: Sequence[tuple[int, int]]
    ) -> None: ...
    def run(self, budget: Budget, steps: int) -> list[list[int]] | None: ...
