from collections.abc import Iterable

class Table:
    def __init__(self, width: int, patterns: Iterable[int]) -> None: ...
