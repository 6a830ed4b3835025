from collections.abc import Sequence
from typing import TypeAlias

from linkwright.kernel.budget import Budget
from linkwright.kernel.grounds import Grounds

_Record: TypeAlias = tuple[int, int, list[int], list[int], bool]

class Deducer(Grounds):
    def step(self) -> tuple[_Record, int] | None: ...
    def shortest(
        self, longest: int, solution: bytes, budget: Budget
    ) -> tuple[list[_Record], int, int] | None: ...
    def finish(self, longest: int, solution: bytes, goal: Sequence[int], budget: Budget) -> bool: ...
    def consequences(self, literal: int) -> int: ...
