cimport cython
from libc.stdint cimport uint8_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    MOST_SLOTS = 11
    LABEL_BITS = 4
    ORDER_BITS = 40  # a label for each slot but that of the vertex just passed
    SHAPE_BITS = 23
    NEVER = 255

cdef enum:
    # What an instance says of a vertex. SECOND + i is the second number of the pair with open label i.
    BLANK = 0
    FIRST = 1
    SECOND = 2

cdef enum:
    CANDIDATE = 0
    RIVAL = 1


cdef struct Move:
    int child[2]  # the next shape as a CANDIDATE, or -1 if it is none, and as a RIVAL
    uint64_t sources  # for each open end of the child, which open end of the parent it continues


cdef cppclass Table:
    # The shapes of one role before one vertex.
    vector[Move] moves
    vector[int] starts  # the moves of a shape on a letter begin at shape * letters + letter
    vector[uint8_t] need  # the fewest pairs still to begin, or NEVER


@cython.final
cdef class Shapes:
    cdef vector[Table] tables[2]
    cdef int letters, max_pairs
    cdef size_t held
