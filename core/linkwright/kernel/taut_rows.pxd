from libc.stdint cimport int64_t, uint8_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    COLUMNS = 64  # one more than a row may have
    ARCS = 32
    NAMES = 256
    MOST_TRIES = 500000  # for one row, which keeps a step short enough to cancel


cdef struct Row:
    uint64_t cells
    uint64_t ends
    uint64_t floor  # cells with none beneath
    uint64_t may_open  # cells whose diagonal leads down to an obstacle, to the right
    uint64_t may_close  # and to the left
    uint64_t opens_on  # those of `may_open` whose obstacle is not yet the next cell
    uint64_t closes_on
    uint64_t crossed_by_open[COLUMNS]  # the closing corners whose diagonal would meet this one's
    uint64_t crossed_by_close[COLUMNS]
    uint64_t parted[COLUMNS]  # the labels with one end at or left of a column, from this row down
    uint8_t label[COLUMNS]


cdef struct Front:
    uint64_t down  # the lines that leave the last row downwards
    uint64_t across  # the edges within the last row, by their left cell
    uint64_t opening  # the corners that the next row must have
    uint64_t closing
    int64_t cost
    int empty_cells
    int arc_count
    uint8_t above[COLUMNS]  # the name of the lowest line in each column
    uint64_t touched[ARCS]  # for each arc, the names of the lines that it has been in sight of


cdef struct Partial:
    uint64_t across
    uint64_t opening
    uint64_t closing


cdef class Rows:
    cdef readonly int height, width
    cdef int first_label, label_count
    cdef vector[Row] rows
    cdef uint64_t name_bit[NAMES]

    # The row being laid.
    cdef const Front* parent
    cdef const Row* row
    cdef int row_number, spare_cells, arc_count, tries
    cdef uint64_t loose, taken, starts, must, barred_closings
    cdef uint8_t name_at[COLUMNS]
    cdef uint8_t alias[NAMES]
    cdef uint64_t members[NAMES]
    cdef uint64_t touched[NAMES]
    cdef vector[Front] fronts
    cdef size_t size, most_fronts

    cdef int mark_diagonals(self) except -1
    cdef int expand(self, size_t parent, int row_number, int spare_cells) except -1 nogil
    cdef int lay(self, int column, Partial laid) except -1 nogil
    cdef int lay_from(self, int start, Partial laid) except -1 nogil
    cdef int lay_closings(self, int start, uint64_t stops, Partial laid) except -1 nogil
    cdef int join_and_lay(self, int start, int stop, Partial laid) except -1 nogil
    cdef int finish(self, Partial laid) except -1 nogil
