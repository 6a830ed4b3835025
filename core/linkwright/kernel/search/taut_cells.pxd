# What follows from narrowing the shapes that a cell may take, where disjoint paths on a square grid are taut.
#
# A taut line never comes in sight of itself along a row or column, and hangs as low as it can. So inside a
# corner with an arm down lies an end, a hole or the same corner again.

from libc.stdint cimport uint8_t, uint16_t, uint64_t

from linkwright.kernel.bits cimport lowest_bit

# Ways are right, down, left, up; `way ^ 2` is the opposite one. A cell's word has a bit for each shape that
# it may take, and above those a bit for each edge already joined to its line. A hole's word is 0.
cdef enum:
    SHAPE_COUNT = 11
    EMPTY = 1
    RIGHT_AND_DOWN = 1 << 5
    LEFT_AND_DOWN = 1 << 6
    FREE_SHAPES = (1 << 7) - 1
    END_SHAPES = 15 << 7
    SHAPES = FREE_SHAPES | END_SHAPES
    JOINED_SHIFT = 12


cdef struct Tables:
    uint64_t beside[SHAPES + 1]  # for each way, 16 bits of the shapes that some of these fit
    uint8_t sure_ways[SHAPES + 1]
    int going[4]  # the shapes with an arm that way


cdef struct Change:
    uint16_t* place
    uint16_t before


cdef struct Cells:
    Tables* tables
    int offsets[4]
    int first_label  # a line is named after one of its cells, or once it holds an end, by its label
    uint16_t* words
    uint16_t* lines
    uint16_t* lengths
    Change* trail_top
    int* queue
    int* queue_top


cdef inline void write(Cells* cells, uint16_t* place, int value) noexcept nogil:
    cells.trail_top.place = place
    cells.trail_top.before = place[0]
    cells.trail_top += 1
    place[0] = value


cdef inline void undo(Cells* cells, Change* mark) noexcept nogil:
    cdef Change* change = cells.trail_top
    while change != mark:
        change -= 1
        change.place[0] = change.before
    cells.trail_top = mark


cdef inline bint keep(Cells* cells, int cell, int shapes) noexcept nogil:
    """Narrows a cell to these shapes. Like all below, False on a contradiction."""
    cdef int before = cells.words[cell], after = before & (shapes | ~SHAPES)
    if after == before:
        return True
    write(cells, cells.words + cell, after)
    cells.queue_top[0] = cell
    cells.queue_top += 1
    return after & SHAPES


cdef inline int in_sight(Cells* cells, int cell, int offset) noexcept nogil:
    """The line in the first cell from here that is not known to be empty."""
    while cells.words[cell] == EMPTY:
        cell += offset
    return cells.lines[cell]


cdef inline bint keep_apart(Cells* cells, int tip, int line, int open_ways) noexcept nogil:
    """No cell beside a labelled line's tip may join it to another label."""
    cdef const int* going = cells.tables.going
    cdef int way, onward, cell, other, bridges
    for way in range(4):
        cell = tip + cells.offsets[way]
        if open_ways >> way & 1 and cells.words[tip] & going[way] and not cells.lines[cell]:
            bridges = 0
            for onward in range(4):
                other = cells.lines[cell + cells.offsets[onward]]
                bridges |= going[onward] if other >= cells.first_label and other != line else 0
            if not keep(cells, cell, ~(bridges & going[way ^ 2])):
                return False
    return True


cdef inline bint rename(Cells* cells, int cell, int back, int line) noexcept nogil:
    """Gives a line's name to the piece that starts at this cell, and looks around from each of its cells."""
    cdef int joined, ways, way, other
    while True:
        write(cells, cells.lines + cell, line)
        joined = cells.words[cell] >> JOINED_SHIFT
        ways = joined ^ 15
        while ways:
            way = lowest_bit(ways)
            ways &= ways - 1
            other = cell + cells.offsets[way]
            if cells.lines[other] == line:
                if not keep(cells, cell, cells.tables.going[way]):
                    return False
            elif cells.words[other] == EMPTY:
                if in_sight(cells, other, cells.offsets[way]) == line:
                    return False
            elif line >= cells.first_label and cells.lines[other] >= cells.first_label:
                if not keep(cells, cell, ~cells.tables.going[way]):
                    return False
        if joined == 1 << back:
            return line < cells.first_label or keep_apart(cells, cell, line, joined ^ 15)
        way = lowest_bit(joined ^ 1 << back)
        cell += cells.offsets[way]
        back = way ^ 2


cdef inline bint join(Cells* cells, int cell, int way) noexcept nogil:
    """Makes one line of the two at an edge. A label's name prevails, or else that of the longer."""
    cdef int other = cell + cells.offsets[way], line = cells.lines[cell], lesser = cells.lines[other]
    cdef uint16_t* lengths = cells.lengths
    write(cells, cells.words + cell, cells.words[cell] | 1 << JOINED_SHIFT + way)
    write(cells, cells.words + other, cells.words[other] | 1 << JOINED_SHIFT + (way ^ 2))
    if line == lesser:
        if line:
            return line >= cells.first_label
        write(cells, cells.lines + cell, cell)
        write(cells, cells.lines + other, cell)
        write(cells, lengths + cell, 2)
        return True
    if lengths[lesser] > lengths[line]:
        line, lesser, other, way = lesser, line, cell, way ^ 2
    if lesser >= cells.first_label:
        return False
    if line < cells.first_label:
        write(cells, lengths + line, lengths[line] + lengths[lesser])
    return rename(cells, other, way ^ 2, line)


cdef inline bint follow_corner(Cells* cells, int cell, int shapes, int corner, int inwards) noexcept nogil:
    if shapes == corner:
        return keep(cells, cell + inwards, corner | END_SHAPES)
    return shapes & corner or keep(cells, cell - inwards, ~corner)


cdef inline bint leave_empty(Cells* cells, int cell) noexcept nogil:
    cdef int way, line
    for way in range(2):
        line = in_sight(cells, cell, -cells.offsets[way])
        if line and line == in_sight(cells, cell, cells.offsets[way]):
            return False
    return True


cdef inline bint propagate(Cells* cells) noexcept nogil:
    cdef int* next_cell = cells.queue
    cdef int cell, shapes, ways, stride = cells.offsets[1]
    cdef uint64_t beside
    while next_cell != cells.queue_top:
        cell = next_cell[0]
        next_cell += 1
        shapes = cells.words[cell] & SHAPES
        beside = cells.tables.beside[shapes]
        if not (
            keep(cells, cell + 1, beside)
            and keep(cells, cell + stride, beside >> 16)
            and keep(cells, cell - 1, beside >> 32)
            and keep(cells, cell - stride, beside >> 48)
        ):
            return False
        if shapes <= FREE_SHAPES and not (
            follow_corner(cells, cell, shapes, RIGHT_AND_DOWN, stride + 1)
            and follow_corner(cells, cell, shapes, LEFT_AND_DOWN, stride - 1)
            and (shapes != EMPTY or leave_empty(cells, cell))
        ):
            return False
        ways = cells.tables.sure_ways[shapes] & ~(cells.words[cell] >> JOINED_SHIFT)
        while ways:
            if not join(cells, cell, lowest_bit(ways)):
                return False
            ways &= ways - 1
    return True
