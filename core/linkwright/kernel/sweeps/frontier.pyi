from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from linkwright.kernel.budget import Budget

class Sweep:
    def __init__(
        self, topology: int, vertex_slots: int, slots: int, top_code: int, counting: bool, budget: Budget
    ) -> None: ...
    def decide(
        self,
        ends: Sequence[tuple[int, int, int]],
        may_be_off: bool,
        tallies: Sequence[tuple[int, Sequence[int]]],
    ) -> None: ...
    def count(self) -> int: ...
    def reduced(self) -> tuple[int, NDArray[np.uint32]]: ...
    def close(self) -> None: ...
