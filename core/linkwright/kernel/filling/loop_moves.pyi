from collections.abc import Container, Sequence

from linkwright.kernel.budget import Budget
from linkwright.kernel.filling.draft import Draft
from linkwright.kernel.filling.propagator import Propagator

class Router:
    def __init__(
        self,
        draft: Draft,
        rules: Propagator,
        switches: Container[int],
        images: Sequence[Sequence[int]],
    ) -> None: ...
    def shape(self, windows: int, temperature: float, budget: Budget) -> None: ...
    def solve(self, patience: int, temperature: float, budget: Budget, relenting: float = 1) -> bool: ...
    def polish(self, windows: int, temperature: float, budget: Budget, near: Sequence[int] = ()) -> None: ...
