"""A search that keeps improving, as the window sees it."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

from linkwright import Budget
from linkwright.design import Listener, Proposal
from linkwright.model import Puzzle
from linkwright_studio.shell import Worker

LOOK_MS = 120

Found = Proposal[Puzzle]


class Anytime(Worker):
    """Proposals can come by the hundred, so the UI thread just looks at the newest now and then."""

    def __init__(self, parent: QObject, show: Callable[[Found], object]) -> None:
        super().__init__(parent)
        self._show = show
        self._newest: list[Found] = []
        self._timer = QTimer(self, interval=LOOK_MS)
        self._timer.timeout.connect(self._look)
        self.busy_changed.connect(lambda busy: self._timer.start() if busy else self._timer.stop())

    def search(
        self,
        find: Callable[[Budget, Listener[Puzzle]], Found],
        on_done: Callable[[Found], object],
        on_failed: Callable[[Exception], object],
    ) -> None:
        self._newest = newest = list[Found]()

        def keep(found: Found) -> None:
            newest[:] = [found]

        self.start(lambda job: find(job.budget, keep), on_done, on_failed=on_failed)

    def _look(self) -> None:
        if self._newest:
            self._show(self._newest.pop())


def proof_status(found: Found, claim: str, working: bool) -> str:
    """How far a proposal is proved. `claim` is what a proof shows."""
    if found.proved:
        return f"Proved: {claim}."
    bound = f" At least {found.lower_bound:,} will be needed." if found.lower_bound > 1 else ""
    return ("The best so far." if working else "It is not proved the best.") + bound
