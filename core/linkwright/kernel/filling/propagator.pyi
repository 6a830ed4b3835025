from collections.abc import Collection, Sequence

from linkwright.kernel.deductions.patterns import Pattern

class Propagator:
    edge_count: int
    variable_count: int
    reach: int
    def __init__(
        self,
        incident: Sequence[Sequence[int]],
        ends: Sequence[tuple[int, int]],
        one_loop: bool,
        variable_count: int,
        option_count: int,
    ) -> None: ...
    def add_table(
        self, variables: Sequence[int], pattern: Pattern, options: Collection[int] = ()
    ) -> None: ...
    def add_count(
        self,
        variables: Sequence[int],
        low: int,
        high: int,
        options: Collection[int] = (),
        between: Sequence[int] = (),
    ) -> None: ...
    def suppose(
        self,
        reach: int,
        spot_of: Sequence[int],
        near: Sequence[Sequence[int]],
        suppositions: Sequence[Sequence[int]],
    ) -> None: ...
