"""Time, memory and cancellation, readable with and without the GIL."""

import os

from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY

from linkwright.kernel.process_memory cimport resident_bytes

from linkwright.errors import OutOfBudget

cdef extern from *:
    """
    #include <chrono>
    static double steady_seconds() {
        return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
    }
    """
    double steady_seconds() noexcept nogil

DEFAULT_MEMORY = 2 << 30
cdef double SIGNAL_INTERVAL = 0.02


cdef class Budget:
    """What one job may spend. The clock starts now; any thread may cancel."""

    def __init__(self, seconds=None, *, memory=None, threads=None, on_progress=None):
        self._deadline = INFINITY if seconds is None else steady_seconds() + seconds
        self._next_signal_check = steady_seconds() + SIGNAL_INTERVAL
        self._on_progress = on_progress
        self.memory = DEFAULT_MEMORY if memory is None else memory
        self.threads = threads or os.cpu_count() or 1

    def part(self, seconds=None, *, memory=None, threads=None):
        """A smaller budget that also ends when this one does."""
        cdef Budget child = Budget(
            seconds,
            memory=self.memory if memory is None else min(memory, self.memory),
            threads=threads or self.threads,
            on_progress=self._on_progress,
        )
        child._parent = self
        child._deadline = min(child._deadline, self._deadline)
        child._most_resident = self._most_resident
        child._next_signal_check = self._next_signal_check
        return child

    def watch_process(self):
        """For a job with a process to itself: all that the process gains from now on counts as its memory."""
        self._most_resident = resident_bytes() + self.memory

    def cancel(self):
        self._cancelled = True

    @property
    def cancelled(self):
        return self._is_cancelled()

    @property
    def seconds_left(self):
        return max(0.0, self._deadline - steady_seconds())

    def check(self):
        """Raises OutOfBudget once the job is cancelled, out of time or, if it watches, of memory."""
        self.poll()

    def report(self, stage, done=0, total=0):
        """Tells the listener how far a stage is. A total of 0 means that it is not known."""
        if self._on_progress is not None:
            self._on_progress(stage, done, total)

    cdef bint _is_cancelled(self) noexcept nogil:
        return self._cancelled or (self._parent is not None and self._parent._is_cancelled())

    cdef int poll(self) except -1 nogil:
        cdef double now = steady_seconds()
        if self._is_cancelled():
            raise OutOfBudget("cancelled")
        if now >= self._deadline:
            raise OutOfBudget("time")
        if now >= self._next_signal_check:
            self._next_signal_check = now + SIGNAL_INTERVAL
            if self._most_resident and resident_bytes() > self._most_resident:
                raise OutOfBudget("memory")
            with gil:
                PyErr_CheckSignals()  # so that Ctrl-C reaches a search
        return 0

    cdef int afford(self, size_t total_bytes) except -1 nogil:
        """Call before growing, with all that the job would then hold."""
        if total_bytes > self.memory:
            raise OutOfBudget("memory")
        return 0
