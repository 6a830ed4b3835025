"""A progress bar on standard error, for jobs that take long enough to need one."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any, Self

QUIET_SECONDS = 0.5
WITH_TOTAL = "{desc}: {percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} [{elapsed}]"
WITHOUT_TOTAL = "{desc} [{elapsed}]"


class Progress:
    """Call it with (stage, done, total), as a budget does. It shows only on a terminal."""

    def __init__(self) -> None:
        self.visible = sys.stderr is not None and sys.stderr.isatty()
        self._started = monotonic()
        self._bar: Any = None
        self._stage = ""

    def __call__(self, stage: str, done: int = 0, total: int = 0) -> None:
        if not self.visible or monotonic() < self._started + QUIET_SECONDS:
            return
        if stage != self._stage:
            from tqdm import tqdm

            self._close()
            layout = WITH_TOTAL if total else WITHOUT_TOTAL
            self._bar = tqdm(
                desc=stage, total=total, initial=done, leave=False, bar_format=layout, miniters=0
            )
            self._stage = stage
        self._bar.total = total
        self._bar.update(done - self._bar.n)

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Makes way for other output."""
        if self._bar is not None:
            self._bar.clear()
        yield
        if self._bar is not None:
            self._bar.refresh()

    def _close(self) -> None:
        if self._bar is not None:
            self._bar.close()
        self._bar, self._stage = None, ""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._close()
