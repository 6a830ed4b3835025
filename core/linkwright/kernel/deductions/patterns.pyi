from collections.abc import Container, Iterable, Sequence

MOST_MEMBERS: int

class Pattern:
    size: int
    def __init__(
        self,
        size: int,
        allowed: Container[int] | None = None,
        parts: Iterable[tuple[Sequence[int], Pattern]] = (),
        premises: int = 0,
    ) -> None: ...
