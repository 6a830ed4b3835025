from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from linkwright.kernel.budget import Budget

Step: TypeAlias = tuple[Sequence[tuple[int, int, int]], bool, Sequence[tuple[int, Sequence[int]]]]

class Sweep:
    def __init__(
        self, topology: int, vertex_slots: int, slots: int, top_code: int, budget: Budget
    ) -> None: ...
    def decide(self, step: Step) -> None: ...
    def reduced(self) -> tuple[int, NDArray[np.uint32]]: ...
    def close(self) -> None: ...
