from collections.abc import Hashable, Sequence

from linkwright.kernel.budget import Budget
from linkwright.kernel.deductions.deducer import Deducer

def needed(
    deducer: Deducer,
    groups: Sequence[Sequence[Hashable]],
    goals: Sequence[Sequence[int]],
    top_rung: int,
    longest: int,
    solution: bytes,
    budget: Budget,
) -> list[bool]: ...
