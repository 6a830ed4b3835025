"""Numbers read off a diagram, exact at any size."""

from libc.math cimport INFINITY
from libc.stdint cimport uint64_t
from libcpp.vector cimport vector

import numpy as np

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.store cimport EMPTY_SET, NO_SETS

cdef enum:
    POLL_MASK = 0xFFFF


cdef inline int pace(Budget budget, int step) except -1 nogil:
    return 0 if step & POLL_MASK else budget.poll()


cdef class Ranking:
    """How many sets lie below each node, in 64-bit words, least significant first.

    One pass over the nodes finds one word of every count. Unless the words are `kept`, which `nth` needs,
    memory does not grow with the length of the numbers.
    """

    cdef const int[::1] level, low, high
    cdef int root
    cdef vector[vector[uint64_t]] words
    cdef vector[int] starts  # before these nodes, the word is 0
    cdef readonly object total

    def __init__(self, diagram, bint kept, Budget budget):
        self.level, self.low, self.high, self.root = diagram
        cdef vector[uint64_t] total, word
        cdef vector[char] carries
        cdef int n, start = 1, end = self.root + 1, next_start
        cdef size_t held = end * (sizeof(uint64_t) + 1)
        cdef uint64_t first, both
        with nogil:
            budget.afford(held)
            word.resize(end + 1)
            carries.resize(end + 1)
            word[EMPTY_SET] = 1
            while start < end:
                budget.poll()
                next_start = end
                for n in range(max(start, 2), end):
                    pace(budget, n)
                    first = word[self.low[n]]
                    both = first + word[self.high[n]]
                    word[n] = both + carries[n]
                    carries[n] = both < first or word[n] < both
                    if carries[n] and n < next_start:
                        next_start = n
                total.push_back(word[self.root])
                if kept:
                    held += (end - start) * sizeof(uint64_t)
                    budget.afford(held)
                    self.starts.push_back(start)
                    self.words.resize(total.size())
                    self.words.back().assign(word.begin() + start, word.begin() + end)
                for n in range(start, next_start):
                    word[n] = 0
                start = next_start
        self.total = int.from_bytes(np.array(total, "<u8").tobytes(), "little")

    cdef inline uint64_t word(self, int node, int place) noexcept nogil:
        return self.words[place][node - self.starts[place]] if node >= self.starts[place] else 0

    def nth(self, index):
        """The levels of a set, by its place from 0 to total - 1. Sets without a level come first."""
        cdef int place, width = self.words.size(), node = self.root
        cdef vector[uint64_t] left = np.frombuffer(index.to_bytes(8 * width, "little"), "<u8").tolist()
        cdef vector[int] members
        cdef uint64_t skipped, borrow, rest
        with nogil:
            while node > EMPTY_SET:
                place = width - 1
                while place > 0 and left[place] == self.word(self.low[node], place):
                    place -= 1
                if left[place] < self.word(self.low[node], place):
                    node = self.low[node]
                    continue
                borrow = 0
                for place in range(width):
                    skipped = self.word(self.low[node], place)
                    rest = left[place] - skipped
                    left[place], borrow = rest - borrow, left[place] < skipped or rest < borrow
                members.push_back(self.level[node])
                node = self.high[node]
        return members


cdef inline uint64_t wrapped(uint64_t value, uint64_t modulus) noexcept nogil:
    return value % modulus if modulus else value


def frequencies(diagram, uint64_t modulus, Budget budget):
    """How many sets hold each level, modulo a number below 2**32, or modulo 2**64 if it is 0."""
    cdef const int[::1] level = diagram[0], low = diagram[1], high = diagram[2]
    cdef int n, root = diagram[3]
    cdef vector[uint64_t] below, above, found = vector[uint64_t](level[NO_SETS])
    with nogil:
        budget.poll()
        budget.afford(2 * sizeof(uint64_t) * root)
        below.resize(root + 2)
        above.resize(root + 2)
        below[EMPTY_SET] = above[root] = 1
        for n in range(2, root + 1):
            pace(budget, n)
            below[n] = wrapped(below[low[n]] + below[high[n]], modulus)
        for n in range(root, 1, -1):
            pace(budget, n)
            above[low[n]] = wrapped(above[low[n]] + above[n], modulus)
            above[high[n]] = wrapped(above[high[n]] + above[n], modulus)
            found[level[n]] = wrapped(found[level[n]] + above[n] * below[high[n]], modulus)
    return found


cdef struct Histogram:
    int least, most  # the sizes of the sets below a node
    int last_reader, row


def sizes(diagram, uint64_t modulus, Budget budget):
    """How many sets have each size from 0 to the largest, modulo a number as for `frequencies`."""
    cdef const int[::1] low = diagram[1], high = diagram[2]
    cdef int n, i, child, taken, span, root = diagram[3]
    cdef vector[Histogram] nodes
    cdef vector[vector[uint64_t]] rows = [[1]]
    cdef vector[int] spare
    cdef Histogram* mine
    cdef uint64_t* target
    cdef uint64_t* source
    cdef size_t work = 0, held = root * sizeof(Histogram)
    if root == NO_SETS:
        return []
    with nogil:
        budget.poll()
        budget.afford(held)
        nodes.resize(root + 1)
        for n in range(2, root + 1):
            pace(budget, n)
            mine = &nodes[n]
            mine.least, mine.most = nodes[high[n]].least + 1, nodes[high[n]].most + 1
            if low[n] != NO_SETS:
                mine.least = min(mine.least, nodes[low[n]].least)
                mine.most = max(mine.most, nodes[low[n]].most)
            nodes[low[n]].last_reader = nodes[high[n]].last_reader = n
        for n in range(2, root + 1):
            mine = &nodes[n]
            span = mine.most - mine.least + 1
            if spare.empty():
                spare.push_back(rows.size())
                rows.resize(rows.size() + 1)
                held += 2 * sizeof(rows[0])
            mine.row = spare.back()
            spare.pop_back()
            held -= rows[mine.row].capacity() * sizeof(uint64_t)
            rows[mine.row].assign(span, 0)
            held += rows[mine.row].capacity() * sizeof(uint64_t)
            for taken in range(2):
                child = high[n] if taken else low[n]
                if child == NO_SETS:
                    continue
                source = rows[nodes[child].row].data()
                target = &rows[mine.row][nodes[child].least + taken - mine.least]
                for i in range(nodes[child].most - nodes[child].least + 1):
                    target[i] = wrapped(target[i] + source[i], modulus)
                if nodes[child].last_reader == n and (taken or child != high[n]):
                    spare.push_back(nodes[child].row)
            work += span
            if work > POLL_MASK:
                work = 0
                budget.poll()
                budget.afford(held)
    return [0] * nodes[root].least + list(rows[nodes[root].row])


def least_costs(diagram, const double[::1] weights, Budget budget):
    """The weight of the lightest set below each node."""
    cdef const int[::1] level = diagram[0], low = diagram[1], high = diagram[2]
    cdef int n
    budget.afford(level.shape[0] * sizeof(double))
    result = np.empty(level.shape[0])
    cdef double[::1] costs = result
    with nogil:
        costs[NO_SETS], costs[EMPTY_SET] = INFINITY, 0
        for n in range(2, level.shape[0]):
            pace(budget, n)
            costs[n] = min(costs[low[n]], costs[high[n]] + weights[level[n]])
    return result
