"""Depth-first search over taut rows, in slices, and an estimate of how long it would take.

Two partial drawings that leave the same strands have the same completions. So once one has led nowhere,
any that is no cheaper may be skipped. That loses solutions, but never the cheapest, nor the second cheapest
unless it is the cheapest with one line rerouted.
"""

from libc.stdint cimport uint8_t, uint64_t
from libc.string cimport memset
from libcpp.vector cimport vector

from linkwright.kernel.bits cimport lowest_bit
from linkwright.kernel.budget cimport Budget
from linkwright.kernel.frontier_store cimport copy_words, hash_words, same_words
from linkwright.kernel.taut_rows cimport ARCS, COLUMNS, Front, Rows

cdef enum:
    ANY_NUMBER = 1 << 30
    KEY_WORDS = 9  # the row, then a byte for each column
    FIRST_ENTRIES = 1 << 10


cdef struct Level:
    size_t at  # the front being followed; its untried siblings come after it
    size_t stop


cdef class TautSearch(Rows):
    """It looks for drawings with at most `spare_cells` empty; or for any, perhaps `skipping` as above."""

    cdef readonly long long steps
    cdef int spare, key_words
    cdef vector[Level] levels
    cdef vector[uint64_t] visited  # entries: a key, then the cost
    cdef size_t entries, most_entries

    def __init__(self, grid, size_t memory, spare_cells=None, bint skipping=False):
        super().__init__(grid, memory // 4)
        self.spare = ANY_NUMBER if spare_cells is None else spare_cells
        self.key_words = (self.width + 8) // 8
        self.most_entries = max(<size_t>FIRST_ENTRIES, memory // (16 * (self.key_words + 1))) if skipping else 0
        self.levels.push_back(Level(0, 1))

    @property
    def finished(self):
        return self.levels.empty()

    def run(self, Budget budget not None, long long steps):
        """The next solution as two masks for each row: edges to the right, and down. None after `steps`."""
        cdef long long last_step = self.steps + steps
        cdef Level* level
        cdef size_t first
        cdef int row
        with nogil:
            while not self.levels.empty() and self.steps < last_step:
                level, row = &self.levels.back(), self.levels.size() - 1
                if level.at == level.stop:
                    self.levels.pop_back()
                    if row:
                        self.levels[self.levels.size() - 1].at += 1
                elif row == self.height:
                    with gil:
                        return self.take_solution()
                elif self.most_entries and self.seen_before(&self.fronts[level.at], row):
                    level.at += 1
                else:
                    if self.steps % 64 == 0:
                        budget.poll()
                    self.size = first = level.stop
                    self.expand(level.at, row, self.spare)
                    self.steps += 1 + self.tries // 128
                    self.levels.push_back(Level(first, self.size))
        return None

    cdef take_solution(self):
        cdef uint64_t key[KEY_WORDS]
        cdef Front* front
        cdef int row
        masks = []
        for row in range(1, self.height + 1):
            front = &self.fronts[self.levels[row].at]
            masks.append((front.across, front.down))
            if self.entries:
                self.entry_for(front, row, key)[0] = 0
        self.levels[self.levels.size() - 1].at += 1
        return masks

    cdef uint64_t* entry_for(self, const Front* front, int row, uint64_t* key) noexcept nogil:
        cdef uint8_t* codes = <uint8_t*>key
        cdef uint8_t numbers[ARCS]
        cdef uint64_t strands = front.down
        cdef int x, name, arcs = 0
        memset(key, 0, 8 * KEY_WORDS)
        memset(numbers, 0, ARCS)
        codes[0] = row + 1
        while strands:
            x = lowest_bit(strands)
            name = front.above[x]
            if name < self.first_label:
                if not numbers[name]:
                    arcs += 1
                    numbers[name] = arcs
                name = numbers[name]
            codes[x + 1] = name
            strands &= strands - 1
        return &self.visited[(hash_words(key, self.key_words) & (self.entries - 1)) * (self.key_words + 1)]

    cdef int seen_before(self, const Front* front, int row) except -1 nogil:
        """The table is a cache: a newcomer takes the place of whatever was there."""
        cdef uint64_t key[KEY_WORDS]
        if <size_t>self.steps >= self.entries and 4 * self.entries <= self.most_entries:
            self.grow()
        cdef uint64_t* entry = self.entry_for(front, row, key)
        if same_words(entry, key, self.key_words) and entry[self.key_words] <= <uint64_t>front.cost:
            return True
        copy_words(entry, key, self.key_words)
        entry[self.key_words] = front.cost
        return False

    cdef int grow(self) except -1 nogil:
        cdef vector[uint64_t] old
        cdef size_t place, size = self.key_words + 1
        old.swap(self.visited)
        self.entries = max(<size_t>FIRST_ENTRIES, 4 * self.entries)
        self.visited.resize(self.entries * size)
        for place in range(old.size() // size):
            if old[place * size]:
                copy_words(
                    &self.visited[(hash_words(&old[place * size], size - 1) & (self.entries - 1)) * size],
                    &old[place * size],
                    size,
                )
        return 0


def estimate_steps(grid, Budget budget not None, size_t sample):
    """About how many steps a whole search takes, from an even sample of the fronts at each row."""
    cdef double weight = 1, total = 0
    cdef size_t i, count = 1, kept, first
    cdef uint64_t luck, passed
    cdef int row
    cdef Rows rows = Rows(grid, budget.memory // 4)
    with nogil:
        for row in range(rows.height):
            rows.size, passed = count, 0
            for i in range(count):
                budget.poll()
                first = kept = rows.size
                rows.expand(i, row, ANY_NUMBER)
                total += weight * (1 + rows.tries // 128)
                for first in range(first, rows.size):
                    passed += 1
                    luck = hash_words(&passed, 1)
                    if kept < count + sample:
                        rows.fronts[kept] = rows.fronts[first]
                        kept += 1
                    elif luck % passed < sample:
                        rows.fronts[count + luck % passed] = rows.fronts[first]
                rows.size = kept
            kept = rows.size - count
            for i in range(kept):
                rows.fronts[i] = rows.fronts[count + i]
            if kept == 0:
                break
            weight *= <double>passed / kept
            count = kept
    return total
