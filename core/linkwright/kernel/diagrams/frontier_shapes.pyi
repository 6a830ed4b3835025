from collections.abc import Sequence

from linkwright.kernel.budget import Budget

WIDEST: int

class Shapes:
    def __init__(
        self,
        steps: Sequence[tuple[int, Sequence[int], Sequence[int]]],
        slots: int,
        max_pairs: int,
        budget: Budget,
    ) -> None: ...
