"""A node table for one job, and the operations on its zero-suppressed diagrams.

Nothing recurses, so depth is no danger. A store belongs to one thread; diagrams leave it as arrays
(level, low, high, root) in which children come before their parents.
"""

cimport cython
from libc.stdlib cimport calloc, free, realloc

from linkwright.kernel.sweeps.states cimport prefetch

import numpy as np

from linkwright.errors import OutOfBudget

cdef extern from *:
    """
    #ifdef __linux__
    #include <sys/mman.h>
    static void prefer_huge_pages(void* start, size_t bytes) {
        size_t skipped = (size_t)start % 4096;
        if (start && bytes >> 22) madvise((char*)start - skipped, bytes + skipped, MADV_HUGEPAGE);
    }
    #else
    static void prefer_huge_pages(void*, size_t) {}
    #endif
    """
    void prefer_huge_pages(void* start, size_t bytes) noexcept nogil  # the tables are read at random

cdef enum:
    POLL_INTERVAL = 8192
    FIRST_SLOTS = 1024
    MOST_SLOTS = 1 << 30
    OPEN = -1
    PRUNE_BY_LOW = -1

cdef enum Stage:
    AWAITING_LOW
    AWAITING_HIGH
    AWAITING_PRUNED


@cython.final
cdef class Store:
    def __cinit__(self, int levels, Budget budget not None):
        self.levels, self.budget = levels, budget
        self._index(FIRST_SLOTS)
        self._reset_memos(FIRST_SLOTS)
        self.nodes[NO_SETS] = Node(levels, NO_SETS, NO_SETS)
        self.nodes[EMPTY_SET] = Node(levels, EMPTY_SET, EMPTY_SET)
        self.size = 2

    def __dealloc__(self):
        with nogil:
            free(self.nodes)
            free(self._slots)
            free(self._memos)

    cdef size_t bytes_held(self) noexcept nogil:
        return (
            self.other_bytes
            + self.size * sizeof(Node)
            + self._slot_mask * sizeof(uint32_t)
            + self._memo_mask * sizeof(Memo)
        )

    cdef int tick(self) except -1 nogil:
        """Call once for each small step of work."""
        self._until_poll -= 1
        if self._until_poll < 0:
            self._until_poll = POLL_INTERVAL
            self.budget.poll()
            self.budget.afford(self.bytes_held())
        return 0

    cdef int _index(self, size_t slot_count) except -1 nogil:
        """Rebuilds the hash table. A slot holds a node's number, and in its spare bits some of the hash."""
        cdef uint32_t mask = slot_count - 1, at, code
        cdef int n
        cdef Node* ahead
        if slot_count > MOST_SLOTS:
            raise OutOfBudget("memory")
        self._slot_mask, self._capacity = mask, slot_count // 4 * 3
        self.budget.afford(self.bytes_held())
        free(self._slots)
        self._slots = <uint32_t*>calloc(slot_count, sizeof(uint32_t))
        cdef Node* nodes = <Node*>realloc(self.nodes, self._capacity * sizeof(Node))
        if nodes != NULL:
            self.nodes = nodes
        if nodes == NULL or self._slots == NULL:
            raise OutOfBudget("memory")
        prefer_huge_pages(nodes, self._capacity * sizeof(Node))
        prefer_huge_pages(self._slots, slot_count * sizeof(uint32_t))
        for n in range(2, self.size):
            self.tick()
            ahead = &nodes[min(n + 16, self.size - 1)]
            prefetch(&self._slots[mixed(ahead.low, ahead.high, ahead.level) & mask])
            code = mixed(nodes[n].low, nodes[n].high, nodes[n].level)
            at = code & mask
            while self._slots[at]:
                at = (at + 1) & mask
            self._slots[at] = code & ~mask | n
        return 0

    cdef int _reset_memos(self, size_t count) except -1 nogil:
        free(self._memos)
        self._memos = <Memo*>calloc(count, sizeof(Memo))
        if self._memos == NULL:
            raise OutOfBudget("memory")
        prefer_huge_pages(self._memos, count * sizeof(Memo))
        self._memo_mask, self._misses = count - 1, 0
        return 0

    cdef int node(self, int level, int low, int high) except -1 nogil:
        if high == NO_SETS:
            return low
        if self.size == self._capacity:
            self._index(2 * (<size_t>self._slot_mask + 1))
        cdef uint32_t mask = self._slot_mask, code = mixed(low, high, level)
        cdef uint32_t at = code & mask, slot = self._slots[at]
        cdef Node* found
        while slot:
            if (slot ^ code) <= mask:
                found = &self.nodes[slot & mask]
                if found.low == low and found.high == high and found.level == level:
                    return slot & mask
            at = (at + 1) & mask
            slot = self._slots[at]
        self._slots[at] = code & ~mask | self.size
        self.nodes[self.size] = Node(level, low, high)
        self.size += 1
        return self.size - 1

    cdef int apply(self, int operation, int f, int g) except -1 nogil:
        cdef size_t base = self._depth
        cdef int result
        cdef Call* call
        cdef Memo* memo
        while True:
            self._until_poll -= 1
            if self._until_poll < 0:
                self.tick()
            result = settled(self, operation, &f, &g)
            if result == OPEN:
                memo = &self._memos[mixed(f, g, operation) & self._memo_mask]
                if memo.f != f or memo.g != g or memo.operation != operation:
                    descend(self, operation, &f, &g)
                    continue
                result = memo.result
            while True:
                if self._depth == base:
                    return result
                call = &self._calls[self._depth - 1]
                if call.stage == AWAITING_LOW:
                    call.low, call.stage = result, AWAITING_HIGH
                    operation, f, g = call.operation, call.high_f, call.high_g
                    break
                if call.stage == AWAITING_HIGH and call.pruner != NO_SETS and result != NO_SETS:
                    call.stage = AWAITING_PRUNED
                    operation, f = NOT_CONTAINING, result
                    g = call.low if call.pruner == PRUNE_BY_LOW else call.pruner
                    break
                result = finish(self, call, result)

    cdef int load(self, diagram) except -1:
        cdef const int[::1] level = diagram[0], low = diagram[1], high = diagram[2]
        cdef int n, root = diagram[3]
        cdef size_t slot_count = <size_t>self._slot_mask + 1
        cdef vector[int] copies
        with nogil:
            while slot_count // 4 * 3 <= <size_t>self.size + root:
                slot_count *= 2
            if slot_count > <size_t>self._slot_mask + 1:
                self._index(slot_count)
            copies.reserve(root + 2)
            copies.push_back(NO_SETS)
            copies.push_back(EMPTY_SET)
            for n in range(2, root + 1):
                self.tick()
                copies.push_back(self.node(level[n], copies[low[n]], copies[high[n]]))
        return copies[root]

    cdef int _mark(self, vector[int]& marks, int* roots, size_t count) except -1 nogil:
        cdef size_t i
        cdef int n
        self.budget.afford(self.bytes_held() + self.size * sizeof(int))
        marks.resize(self.size)
        for i in range(count):
            marks[roots[i]] = True
        for n in range(self.size - 1, 1, -1):
            if marks[n]:
                self.tick()
                marks[self.nodes[n].low] = marks[self.nodes[n].high] = True
        marks[NO_SETS], marks[EMPTY_SET] = NO_SETS, EMPTY_SET
        return 0

    cdef int keep_only(self, int* roots, size_t count) except -1 nogil:
        """Drops the nodes that these roots do not need, and renumbers the roots in place."""
        cdef vector[int] moved
        cdef int n, kept = 2
        cdef size_t i
        cdef Node* nodes = self.nodes
        self._mark(moved, roots, count)
        for n in range(2, self.size):
            if moved[n]:
                self.tick()
                nodes[kept] = Node(nodes[n].level, moved[nodes[n].low], moved[nodes[n].high])
                moved[n] = kept
                kept += 1
        for i in range(count):
            roots[i] = moved[roots[i]]
        self.size = kept
        self._index(<size_t>self._slot_mask + 1)
        return self._reset_memos(<size_t>self._memo_mask + 1)

    cdef tuple export(self, int root):
        """The diagram under one root, deepest level first. It ends the store's use."""
        cdef vector[int] moved, places = vector[int](self.levels + 1)
        cdef int n, at, count = 2
        cdef Node* nodes = self.nodes
        with nogil:
            free(self._slots)
            self._slots = NULL
            self._slot_mask = 0
            self._reset_memos(1)
            self._mark(moved, &root, 1)
            for n in range(2, self.size):
                places[nodes[n].level] += moved[n]
            for n in range(self.levels - 1, -1, -1):
                places[n], count = count, count + places[n]
            self.budget.afford(self.bytes_held() + self.size * sizeof(int) + count * sizeof(Node))
        arrays = np.empty((3, count), np.int32)
        cdef int[:, ::1] out = arrays
        with nogil:
            for n in range(self.size):
                if n < 2 or moved[n]:
                    self.tick()
                    if n >= 2:
                        moved[n] = places[nodes[n].level]
                        places[nodes[n].level] += 1
                    at = moved[n]
                    out[0, at] = nodes[n].level
                    out[1, at] = moved[nodes[n].low]
                    out[2, at] = moved[nodes[n].high]
        return arrays[0], arrays[1], arrays[2], moved[root]


cdef inline int settled(Store store, int operation, int* first, int* second) except -2 nogil:
    """The result if it needs no descent. Otherwise OPEN, with the operands in their simplest form."""
    cdef Node* nodes = store.nodes
    cdef int f = first[0], g = second[0]
    if operation == NOT_CONTAINING or operation == DIFFERENCE:
        if f == NO_SETS or (operation == NOT_CONTAINING and f == EMPTY_SET and g != EMPTY_SET):
            return f
        while nodes[g].level < nodes[f].level:
            g = nodes[g].low
            store._until_poll -= 1
        if g == NO_SETS:
            return f
        if f == g or (operation == NOT_CONTAINING and g == EMPTY_SET):
            return NO_SETS
    elif operation == UNION or operation == MINIMAL_UNION:
        if f > g:
            f, g = g, f
        if f == NO_SETS or f == g:
            return g
        if f == EMPTY_SET and operation == MINIMAL_UNION:
            return f
    elif f == NO_SETS:
        return f
    elif operation == INTERSECTION:
        while f != NO_SETS and g != NO_SETS and nodes[f].level != nodes[g].level:
            if nodes[f].level < nodes[g].level:
                f = nodes[f].low
            else:
                g = nodes[g].low
            store._until_poll -= 1
        if f > g:
            f, g = g, f
        if f == NO_SETS or f == g:
            return f
    elif operation == ATTACH:
        if g < nodes[f].level:
            return store.node(g, NO_SETS, f)
    elif operation == AT_MOST:
        if g < 0:
            return NO_SETS
        if g >= store.levels - nodes[f].level:
            return f
    elif operation == AT_LEAST:
        if g <= 0:
            return f
        if g > store.levels - nodes[f].level:
            return NO_SETS
    elif operation == MATCHING:
        while nodes[g].level < nodes[f].level:
            g = nodes[g].low
        if g == NO_SETS or f == EMPTY_SET:
            return g
    elif nodes[g].level < nodes[f].level:
        return NO_SETS
    elif f == EMPTY_SET:
        return f
    first[0], second[0] = f, g
    return OPEN


cdef inline int descend(Store store, int operation, int* f, int* g) except -1 nogil:
    """Stacks a call, and turns the operands into those of its low half."""
    cdef Node a = store.nodes[f[0]], b
    cdef int pruner = NO_SETS
    if operation <= MINIMAL_UNION:
        b = store.nodes[g[0]]
        if a.level < b.level:
            b = Node(a.level, g[0], NO_SETS)
        elif b.level < a.level:
            a = Node(b.level, f[0], NO_SETS)
        if operation == NOT_CONTAINING:
            pruner = b.low
        elif operation == MINIMAL_UNION:
            pruner = PRUNE_BY_LOW
    elif operation == MATCHING:
        b = store.nodes[g[0]]
        if a.level < b.level:
            b = Node(a.level, g[0], NO_SETS if store.read[a.level] else g[0])
    elif operation == TIED:
        b = Node(a.level, g[0], g[0])
        if store.nodes[g[0]].level == a.level:
            a.low, b.high = NO_SETS, store.nodes[g[0]].high
        elif store.follows[a.level]:
            a.high = NO_SETS
        if a.high != NO_SETS and store.next_tied[a.level] >= 0:
            b.high = store.apply(ATTACH, b.high, store.next_tied[a.level])
    else:
        b = Node(a.level, g[0], g[0] if operation == ATTACH else g[0] - 1)
    if a.high != NO_SETS and b.high != NO_SETS:
        prefetch(&store.nodes[a.high])
        prefetch(&store.nodes[b.high if operation <= MINIMAL_UNION else 0])
        prefetch(&store._memos[mixed(a.high, b.high, operation) & store._memo_mask])
    if store._depth == store._calls.size():
        store._calls.resize(2 * store._depth + 64)
    store._calls[store._depth] = Call(operation, f[0], g[0], a.level, a.high, b.high, 0, pruner, AWAITING_LOW)
    store._depth += 1
    f[0], g[0] = a.low, b.low
    return 0


cdef inline int finish(Store store, Call* call, int high) except -1 nogil:
    cdef Node* same = &store.nodes[call.f]
    cdef int result = call.f
    cdef size_t memo_count = <size_t>store._memo_mask + 1
    if same.low != call.low or same.high != high or same.level != call.level:
        result = store.node(call.level, call.low, high)
    store._misses += 1
    # Forgetting can cost exponential time, so the memos grow with the work done, not just with the nodes.
    if store._misses > (2 if memo_count < <size_t>store.size else 8) * memo_count:
        if 16 * memo_count * sizeof(Memo) < store.budget.memory:
            store._reset_memos(2 * memo_count)
    store._memos[mixed(call.f, call.g, call.operation) & store._memo_mask] = Memo(
        call.operation, call.f, call.g, result
    )
    store._depth -= 1
    return result
