"""One set from each class of sets that are images of each other. It visits every set."""

cimport cython
from libc.stdint cimport uint64_t
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.diagrams.store cimport EMPTY_SET, NO_SETS, Store

from linkwright.kernel.diagrams.counts import Ranking

cdef enum:
    UNSEEN = -1
    REPORT_MASK = (1 << 18) - 1


cdef struct Fork:
    int node, low


@cython.final
cdef class Images:
    """The set at hand and its images, each as a row of bits. The set itself is row 0."""

    cdef const int[::1] level, low, high
    cdef int root, count, width
    cdef bint closed
    cdef vector[int] bits  # at level * count + row: the bit that the level stands for in that row
    cdef vector[uint64_t] rows

    def __init__(self, diagram, maps, bint closed):
        self.level, self.low, self.high, self.root = diagram
        self.closed, self.count, self.width = closed, len(maps), self.level[NO_SETS] // 64 + 1
        self.rows.resize(self.count * self.width)
        self.bits = [64 * self.width * row + bit for bits in zip(*maps) for row, bit in enumerate(bits)]

    cdef inline void toggle(self, int node) noexcept nogil:
        cdef int* bits = &self.bits[self.level[node] * self.count]
        cdef int row
        for row in range(self.count):
            self.rows[bits[row] >> 6] ^= <uint64_t>1 << (bits[row] & 63)

    cdef bint is_first(self) noexcept nogil:
        cdef uint64_t* own = self.rows.data()
        cdef uint64_t* image
        cdef uint64_t differing
        cdef int row, word
        for row in range(1, self.count):
            image = own + row * self.width
            for word in range(self.width):
                differing = own[word] ^ image[word]
                if differing:
                    if differing & ~(differing - 1) & image[word] and (self.closed or self.holds(image)):
                        return False
                    break
        return True

    cdef bint holds(self, uint64_t* image) noexcept nogil:
        cdef int word, node = self.root
        cdef uint64_t left, bit
        for word in range(self.width):
            left = image[word]
            while node > EMPTY_SET and self.level[node] >> 6 == word:
                bit = <uint64_t>1 << (self.level[node] & 63)
                node = self.high[node] if left & bit else self.low[node]
                left &= ~bit
            if left:
                return False
        return node == EMPTY_SET


def representatives(diagram, maps, bint closed, Budget budget):
    """`maps` is a group of permutations of the levels, the identity first.

    `closed` promises that the diagram holds every image of each of its sets.
    """
    cdef Images images = Images(diagram, maps, closed)
    cdef Store store = Store(diagram[0][NO_SETS], budget)
    cdef vector[Fork] forks
    cdef int result, node = images.root
    cdef size_t seen = 0
    total = Ranking(diagram, False, budget).total
    with nogil:
        while True:
            while node > EMPTY_SET:
                forks.push_back(Fork(node, UNSEEN))
                node = images.low[node]
            store.tick()
            result = node == EMPTY_SET and images.is_first()
            seen += node
            if node == EMPTY_SET and not seen & REPORT_MASK:
                with gil:
                    budget.report("Setting mirror images aside", seen, total)
            while not forks.empty() and forks.back().low != UNSEEN:
                images.toggle(forks.back().node)
                result = store.node(images.level[forks.back().node], forks.back().low, result)
                forks.pop_back()
            if forks.empty():
                break
            forks.back().low = result
            images.toggle(forks.back().node)
            node = images.high[forks.back().node]
    return store.export(result)
