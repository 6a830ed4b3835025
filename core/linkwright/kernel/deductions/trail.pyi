from collections.abc import Hashable, Iterable, Mapping, Sequence
from enum import IntEnum

class Shape(IntEnum):
    ONE_LOOP = 0
    MANY_LOOPS = 1
    LINKS = 2

class Kind(IntEnum):
    RULE = 0
    EARLY_LOOP = 1
    CLOSED = 2
    SIDES = 3
    RIVALS = 4
    DETOUR = 5
    CUT_OFF = 6
    CROSSING = 7
    CORRIDOR = 8
    CLOSING = 9
    PAIRED = 10
    PAIRING = 11
    SUPPOSED = 12

class Trail:
    edge_count: int
    mark_count: int
    variable_count: int
    def __init__(
        self,
        shape: Shape,
        rotations: Sequence[Sequence[int]],
        ends: Sequence[tuple[int, int]],
        faces: Sequence[tuple[int, int]],
        pairs: Sequence[tuple[int, int]],
        mark_count: int,
        helper_count: int,
        rungs: Mapping[Kind, int],
    ) -> None: ...
    def add_variables(self, count: int) -> int: ...
    def add_tables(self, entries: Iterable[Sequence[object]]) -> None: ...
    def add_count(
        self,
        variables: Sequence[int],
        low: int,
        high: int,
        rung: int,
        clues: Iterable[Hashable],
        touching: Mapping[int, int],
    ) -> None: ...
    def switch(self, clue: Hashable, on: bool) -> None: ...
    def restart(self, top_rung: int) -> None: ...
    def give(self, literal: int) -> None: ...
    def values(self) -> list[int]: ...
