"""The threads of one sweep, which start only when it grows large enough to need them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from concurrent.futures import ThreadPoolExecutor


class Crew:
    def __init__(self, most: int) -> None:
        self._most = most
        self._pool: ThreadPoolExecutor | None = None

    def run(self, work: Callable[[int], object], count: int) -> None:
        """Calls `work` with each number below `count` at once, and returns when all have ended."""
        if count == 1:
            work(0)
            return
        from concurrent.futures import ThreadPoolExecutor, wait

        self._pool = self._pool or ThreadPoolExecutor(self._most - 1, "sweep")
        others = [self._pool.submit(work, number) for number in range(1, count)]
        try:
            work(0)
        finally:
            wait(others)
        for other in others:
            other.result()

    def close(self) -> None:
        if self._pool is not None:
            self._pool.shutdown()
