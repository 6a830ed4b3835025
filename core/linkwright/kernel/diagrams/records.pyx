"""Gives each distinct row of words a number, counting from 0."""

cimport cython
from libc.string cimport memcmp

from linkwright.kernel.sweeps.states cimport hash_words

cdef enum:
    FIRST_SLOTS = 64


@cython.final
cdef class Records:
    """A slot holds half of a record's hash above its number plus one, so growing never reads the records."""

    def __cinit__(self):
        self.clear()

    cdef int clear(self) except -1 nogil:
        return self.clear_for(0)

    cdef int clear_for(self, size_t records) except -1 nogil:
        """With room for about so many."""
        cdef size_t slots = FIRST_SLOTS
        while slots < 2 * records:
            slots *= 2
        self.words.clear()
        self.starts.assign(1, 0)
        self.slots.assign(slots, 0)
        self.count = 0
        return 0

    cdef size_t bytes_held(self) noexcept nogil:
        return 8 * (self.words.capacity() + self.starts.capacity() + self.slots.capacity())

    cdef int number(self, const uint64_t* record, size_t length) except -1 nogil:
        cdef uint64_t code = hash_words(record, length) >> 32
        cdef size_t mask = self.slots.size() - 1, at = code & mask
        cdef int known
        while self.slots[at]:
            if self.slots[at] >> 32 == code:
                known = <uint32_t>self.slots[at] - 1
                if self.length(known) == length and memcmp(self.record(known), record, 8 * length) == 0:
                    return known
            at = (at + 1) & mask
        self.words.insert(self.words.end(), record, record + length)
        self.starts.push_back(self.words.size())
        self.count += 1
        self.slots[at] = code << 32 | <uint32_t>self.count
        if 3 * <size_t>self.count > 2 * mask:
            self._grow()
        return self.count - 1

    cdef int _grow(self) except -1 nogil:
        cdef vector[uint64_t] old
        cdef uint64_t slot
        cdef size_t at, mask = 2 * self.slots.size() - 1
        old.swap(self.slots)
        self.slots.assign(mask + 1, 0)
        for slot in old:
            if slot:
                at = slot >> 32 & mask
                while self.slots[at]:
                    at = (at + 1) & mask
                self.slots[at] = slot
        return 0
