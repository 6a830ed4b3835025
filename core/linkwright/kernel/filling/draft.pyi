from collections.abc import Container, Sequence
from typing import TypeAlias

from linkwright.kernel.filling.propagator import Propagator

Aim: TypeAlias = dict[str, float]
"""It costs `weight` for each unit by which a measure is under `low` or over `high`."""

class Draft:
    solver: Propagator
    novice: Propagator | None
    length: Aim
    bends: Aim
    clues: Aim
    touching: Aim
    cornering: Aim
    rim: Aim
    alike: Aim
    shortfall: Aim
    share_weight: float
    shortest: float
    trials: int
    clue_count: int
    def __init__(
        self,
        places: Sequence[tuple[float, float]],
        spot_of: Sequence[int],
        spot_of_cell: Sequence[int],
        first_option: Sequence[int],
        kinds_of: Sequence[Sequence[int]],
        shares: Sequence[float],
        in_line: Sequence[Sequence[int]],
        seed: int,
    ) -> None: ...
    def set_neighbours(
        self,
        beside: Sequence[Sequence[int]],
        corners: Sequence[Sequence[int]],
        given: Container[int],
        on_rim: Sequence[bool],
    ) -> None: ...
    def start(self, options: Sequence[int], on: Container[int] = ()) -> None: ...
    def options(self) -> list[int]: ...
    def on(self) -> frozenset[int]: ...
    def undecided(self) -> list[int]: ...
