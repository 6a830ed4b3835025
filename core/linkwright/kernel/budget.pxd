cdef class Budget:
    cdef Budget _parent
    cdef object _on_progress
    cdef double _deadline, _next_signal_check
    cdef bint _cancelled
    cdef size_t _most_resident
    cdef readonly size_t memory
    cdef readonly int threads

    cdef bint _is_cancelled(self) noexcept nogil
    cdef int poll(self) except -1 nogil
    cdef int afford(self, size_t total_bytes) except -1 nogil
