from collections.abc import Iterable, Sequence

from linkwright.kernel.budget import Budget

MAX_ELEMENTS: int

class Cover:
    def __init__(
        self, costs: Sequence[Sequence[int]], caps: Sequence[int], start: int, seed: int
    ) -> None: ...
    def add(self, sets: Iterable[int]) -> None: ...
    def walk(self, steps: int, budget: Budget) -> int | None: ...
