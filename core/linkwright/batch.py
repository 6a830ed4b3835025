"""One function over many items, on this machine's cores or on a Dask cluster."""

from __future__ import annotations

import os
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from time import monotonic
from typing import TYPE_CHECKING, TypeVar

from linkwright.errors import LinkwrightError
from linkwright.kernel.budget import Budget

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_WORKERS_ON_WINDOWS = 61
"""It cannot wait on more processes than this."""
POLL_SECONDS = 0.05
CONNECT_SECONDS = 10
CHUNK_SECONDS = 0.05
"""Quick items travel in chunks that take about this long, or sending them would cost more than the work."""
LARGEST_CHUNK = 64
CHUNKS_AHEAD = 16
"""For each worker. Results leave in order, so this is how far the rest can run past one slow item."""


class BatchError(LinkwrightError):
    """The workers could not be reached, or were lost for good."""


def in_order(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int | None = None,
    scheduler: str | None = None,
    budget: Budget | None = None,
) -> Generator[Result, None, None]:
    """Lazily yields `function(item)` for each item. Both must pickle, unless `jobs` is 1.

    Closing the iterator stops the workers, and so does the end of the budget, which raises OutOfBudget.
    With one job or one item the function runs right here, and has to watch the budget itself.
    """
    budget = budget or Budget()
    jobs = jobs or os.cpu_count() or 1
    waiting = iter(items)
    first = list(islice(waiting, 2 if jobs > 1 else 1))
    if scheduler is None and len(first) < 2:
        for item in chain(first, waiting):
            budget.check()
            yield function(item)
        return
    with _cluster(scheduler) if scheduler else _processes(jobs) as (executor, workers):
        yield from _gather(executor, workers, function, chain(first, waiting), budget)


def _gather(
    executor: Executor,
    workers: int,
    function: Callable[[Item], Result],
    items: Iterator[Item],
    budget: Budget,
) -> Iterator[Result]:
    from concurrent.futures import wait

    sent: deque[Future[tuple[list[Result], Exception | None, float]]] = deque()
    chunk_size, most_pending = 1, 2 * workers
    try:
        while True:
            while len(sent) < most_pending and (chunk := list(islice(items, chunk_size))):
                sent.append(executor.submit(_work_through, function, chunk))
            if not sent:
                return
            budget.check()
            most_pending = CHUNKS_AHEAD * workers
            if wait([sent[0]], POLL_SECONDS).done:
                results, fault, seconds_each = sent.popleft().result()
                yield from results
                if fault is not None:
                    raise fault
                chunk_size = max(1, min(2 * chunk_size, LARGEST_CHUNK, int(CHUNK_SECONDS / seconds_each)))
    finally:
        for future in sent:
            future.cancel()


def _work_through(
    function: Callable[[Item], Result], chunk: list[Item]
) -> tuple[list[Result], Exception | None, float]:
    """The results up to the first fault, that fault, and the seconds that an item took."""
    started, results = monotonic(), []
    try:
        for item in chunk:
            results.append(function(item))
    except LinkwrightError as fault:
        return results, fault, 1.0
    return results, None, (monotonic() - started) / len(chunk) + 1e-9


def _become_worker() -> None:
    """Ctrl-C is the parent's business, and no worker may outlive the parent."""
    import multiprocessing
    import signal
    import threading

    def follow_parent() -> None:
        if (parent := multiprocessing.parent_process()) is not None:
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _processes(jobs: int) -> Iterator[tuple[Executor, int]]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    if sys.platform == "win32":
        jobs = min(jobs, MOST_WORKERS_ON_WINDOWS)
    # Forking would copy the window's threads in mid-step.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _become_worker)
    try:
        yield pool, jobs
    except BrokenExecutor:
        raise BatchError("a worker process died, perhaps for lack of memory") from None
    finally:
        for process in list(pool._processes.values()):  # there is no public way before Python 3.14
            process.terminate()
        pool.shutdown(cancel_futures=True)


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    """The scheduler hands the work of a lost worker to another."""
    from concurrent.futures import CancelledError

    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise BatchError(
            "a cluster needs Dask: run pip install '.[cluster]' in Linkwright's folder"
        ) from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as fault:
        raise BatchError(f"no Dask scheduler answers at {address}: {fault}") from None
    with client:
        try:
            yield client.get_executor(pure=False), max(1, sum(client.nthreads().values()))
        except (KilledWorker, CancelledError) as fault:
            raise BatchError(f"the cluster at {address} gave up on the work: {fault!r}") from None
