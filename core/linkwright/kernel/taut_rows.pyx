"""Every taut way to lay the next row of disjoint paths on a square grid.

Taut lines hang as low as they can, and never come in sight of themselves along a row or column. So inside
a corner that opens (right and down) or closes (left and down) lies an obstacle or the same corner again:
such corners stand only on the diagonals above an obstacle, and choosing one fixes all down to it.

A line's name is its label once it holds an end. Until then it is an arc, with two strands hanging down.
"""

from libc.string cimport memcpy

from linkwright.kernel.bits cimport below, bit_count, lowest_bit, only


class Crowded(Exception):
    """The grid is too wide, or a row can be laid in more ways than are worth trying."""


cdef inline int name_of(Rows rows, int name) noexcept nogil:
    while rows.alias[name] != name:
        name = rows.alias[name]
    return name


cdef inline bint see(Rows rows, Front* front, int first, int second) noexcept nogil:
    """Notes that two lines are in sight of each other. False if they are one."""
    front.touched[first if first < rows.first_label else 0] |= rows.name_bit[second]
    front.touched[second if second < rows.first_label else 0] |= rows.name_bit[first]
    return first != second


cdef inline bint fits_columns(Rows rows, const Front* front, int row_number) noexcept nogil:
    """The pairs that a gap between two columns parts must cross it in the rows left, or through an arc."""
    cdef const uint64_t* parted = rows.rows[row_number].parted
    cdef uint64_t strands = front.down, labels = 0, arcs = 0
    cdef int x, name, room = rows.height - row_number
    if room >= rows.label_count:
        return True
    for x in range(rows.width - 1):
        if strands >> x & 1:
            name = front.above[x]
            if name < rows.first_label:
                arcs ^= only(name)
                room += 1 if arcs >> name & 1 else -1
            else:
                labels ^= only(name & 63)  # labels that share a bit only weaken the test
        if bit_count(labels ^ parted[x]) > room:
            return False
    return True


cdef class Rows:
    """A cell of `grid` is -1 if removed, 0 if free, else its label from 1. Fronts lie on one stack."""

    def __init__(self, grid, size_t memory):
        cdef int y, x, label
        cdef uint64_t parted
        cdef Row* row
        self.height, self.width = len(grid), len(grid[0])
        self.first_label = self.width // 2 + 1
        self.label_count = max([max(labels) for labels in grid])
        if self.width >= COLUMNS or self.first_label + self.label_count > NAMES:
            raise Crowded
        self.most_fronts = memory // sizeof(Front)
        self.rows.resize(self.height + 1)
        for x in range(NAMES):
            self.alias[x] = x
            self.members[x] = self.name_bit[x] = only(x) if 0 < x < 64 else 0
        for y in reversed(range(self.height)):
            row, parted = &self.rows[y], 0
            for x, label in enumerate(grid[y]):
                if label >= 0:
                    row.cells |= only(x)
                if label > 0:
                    row.ends |= only(x)
                    row.label[x] = self.first_label + label - 1
                    parted ^= only(row.label[x] & 63)
                row.parted[x] = parted ^ self.rows[y + 1].parted[x]
        self.mark_diagonals()
        self.fronts.resize(1)
        self.size = 1

    cdef int mark_diagonals(self) except -1:
        cdef int y, x, other
        cdef uint64_t free, free_beneath
        cdef Row* row
        cdef Row* beneath
        for y in reversed(range(self.height)):
            row, beneath = &self.rows[y], &self.rows[y + 1]
            row.floor = row.cells & ~beneath.cells
            free, free_beneath = row.cells & ~row.ends & ~row.floor, beneath.cells & ~beneath.ends
            row.may_open = free & row.cells >> 1 & (~free_beneath | beneath.may_open) >> 1
            row.may_close = free & row.cells << 1 & (~free_beneath | beneath.may_close) << 1
            row.opens_on = row.may_open & free_beneath >> 1
            row.closes_on = row.may_close & free_beneath << 1
            for x in range(self.width):
                row.crossed_by_open[x] = only(x) | only(x + 1)
                if row.opens_on >> x & 1:
                    row.crossed_by_open[x] |= beneath.crossed_by_open[x + 1] << 1 & row.closes_on
                for other in range(self.width):
                    if row.crossed_by_open[x] >> other & 1:
                        row.crossed_by_close[other] |= only(x)
        return 0

    cdef int expand(self, size_t parent, int row_number, int spare_cells) except -1 nogil:
        """Pushes the fronts that follow one on the stack, with at most `spare_cells` left empty in all."""
        cdef Front front = self.fronts[parent]
        cdef const Row* row = &self.rows[row_number]
        cdef uint64_t rest, openings = row.may_open
        cdef int x, arc, label
        self.parent, self.row, self.row_number = &front, row, row_number
        self.spare_cells = spare_cells - front.empty_cells
        self.arc_count, self.tries = front.arc_count, 0
        for arc in range(1, self.first_label):
            self.alias[arc], self.members[arc] = arc, only(arc)
            self.touched[arc] = front.touched[arc] if arc <= front.arc_count else 0
        memcpy(self.name_at, front.above, COLUMNS)
        self.loose = front.down ^ row.ends
        self.taken = front.down | row.ends | front.opening | front.closing | ~row.cells
        self.must = front.opening | front.closing | self.loose & row.floor
        self.barred_closings = 0
        rest = front.opening
        while rest:
            self.barred_closings |= row.crossed_by_open[lowest_bit(rest)]
            rest &= rest - 1
        rest = front.closing
        while rest:
            openings &= ~row.crossed_by_close[lowest_bit(rest)]
            rest &= rest - 1
        self.starts = self.loose | front.opening | openings & ~self.taken

        rest = row.ends
        while rest:
            x = lowest_bit(rest)
            self.name_at[x] = row.label[x]
            self.members[row.label[x]] = self.name_bit[row.label[x]]
            rest &= rest - 1
        rest = row.ends & front.down
        while rest:
            x = lowest_bit(rest)
            arc, label = name_of(self, front.above[x]), row.label[x]
            if arc != label:
                if arc >= self.first_label or self.touched[arc] & self.members[label]:
                    return 0
                self.alias[arc] = label
                self.members[label] |= only(arc)
            rest &= rest - 1
        self.lay(0, Partial(0, 0, 0))
        rest = row.ends
        while rest:
            label = row.label[lowest_bit(rest)]
            self.members[label] = self.name_bit[label]
            rest &= rest - 1
        return 0

    cdef int lay(self, int column, Partial laid) except -1 nogil:
        """Every choice of level runs from this column on. What no run takes goes down, or stays empty."""
        cdef uint64_t ahead = ~below(column), must = self.must & ahead, starts = self.starts & ahead
        cdef uint64_t empty = ~(self.taken | laid.across | laid.across << 1)
        cdef bint sparing = self.spare_cells < self.width
        self.tries += 1
        if self.tries > MOST_TRIES:
            raise Crowded
        if must:
            starts &= must ^ (must - 1)
        elif not sparing or bit_count(empty) <= self.spare_cells:
            self.finish(laid)
        while starts:
            column = lowest_bit(starts)
            if sparing and bit_count(empty & below(column)) > self.spare_cells:
                break
            self.lay_from(column, laid)
            starts &= starts - 1
        return 0

    cdef int lay_from(self, int start, Partial laid) except -1 nogil:
        cdef const Row* row = self.row
        cdef uint64_t rest, ahead = ~below(start + 1), stops, across = laid.across
        cdef int stop, wall = lowest_bit(self.taken & ahead)
        cdef bint opens = not self.loose >> start & 1
        if opens:
            laid.opening |= only(start)
        stops = row.may_close & ahead & below(wall) & ~self.barred_closings
        rest = laid.opening & ~self.parent.opening
        while rest and stops:
            stops &= ~row.crossed_by_open[lowest_bit(rest)]
            rest &= rest - 1
        stops |= self.parent.closing & only(wall)
        if opens and stops:
            self.arc_count += 1
            self.name_at[start] = self.arc_count
            self.lay_closings(start, stops, laid)
            self.arc_count -= 1
        elif stops:
            self.lay_closings(start, stops, laid)
        if self.loose >> wall & 1:
            laid.across |= only(wall) - only(start)
            if opens:
                self.name_at[start] = self.name_at[wall]
                self.lay(wall + 1, laid)
            else:
                self.join_and_lay(start, wall, laid)
        return 0

    cdef int lay_closings(self, int start, uint64_t stops, Partial laid) except -1 nogil:
        cdef uint64_t stop
        while stops:
            stop = stops & -stops
            self.lay(
                lowest_bit(stop) + 1,
                Partial(laid.across | (stop - only(start)), laid.opening, laid.closing | stop),
            )
            stops ^= stop
        return 0

    cdef int join_and_lay(self, int start, int stop, Partial laid) except -1 nogil:
        cdef int arc = name_of(self, self.name_at[start]), other = name_of(self, self.name_at[stop])
        if arc > other:
            arc, other = other, arc
        if arc >= self.first_label:
            return self.lay(stop + 1, laid) if arc == other else 0
        cdef uint64_t members = self.members[other], touched = self.touched[other]
        if arc == other or self.touched[arc] & members:
            return 0
        self.alias[arc] = other
        self.members[other] |= self.members[arc]
        self.touched[other] |= self.touched[arc]
        self.lay(stop + 1, laid)
        self.alias[arc], self.members[other], self.touched[other] = arc, members, touched
        return 0

    cdef int finish(self, Partial laid) except -1 nogil:
        """Pushes the front beneath a whole row, unless a line in it sees itself or is bound to fail."""
        cdef const Front* parent = self.parent
        cdef const Row* row = self.row
        cdef const Row* beneath = row + 1
        cdef uint64_t rest, arcs, runs = laid.across | laid.across << 1
        cdef uint64_t used = runs | parent.down | row.ends
        cdef uint64_t down = self.loose & ~runs | laid.opening | laid.closing
        cdef uint8_t renamed[ARCS]
        cdef int x, arc, name = 0, previous = 0, first_label = self.first_label, arc_count = 0
        if self.size == self.fronts.size():
            if self.size >= self.most_fronts:
                raise Crowded
            self.fronts.resize(self.size + self.size // 2 + 16)
        cdef Front* front = &self.fronts[self.size]

        for arc in range(1, self.arc_count + 1):
            name = name_of(self, arc)
            if name == arc:
                arc_count += 1
                renamed[arc] = arc_count
                front.touched[arc_count] = 0
        renamed[0] = 0
        memcpy(front.above, parent.above, COLUMNS)
        for arc in range(1, self.arc_count + 1):
            name = name_of(self, arc)
            renamed[arc] = renamed[name] if name < first_label else name
        if arc_count != self.arc_count:
            for x in range(self.width):
                if front.above[x] < first_label:
                    front.above[x] = renamed[front.above[x]]
        for arc in range(1, parent.arc_count + 1):
            if self.alias[arc] == arc:
                rest, arcs = self.touched[arc] & ~below(first_label), self.touched[arc] & below(first_label)
                while arcs:
                    rest |= self.name_bit[renamed[lowest_bit(arcs)]]
                    arcs &= arcs - 1
                front.touched[renamed[arc]] = rest

        rest = used | below(self.width) & ~row.cells
        while rest:
            x = lowest_bit(rest)
            rest &= rest - 1
            if not used >> x & 1:
                front.above[x] = previous = 0
                continue
            if not laid.across << 1 >> x & 1:
                name = self.name_at[x]
                name = renamed[name] if name < first_label else name
                if not see(self, front, name, previous):
                    return 0
                previous = name
            if not parent.down >> x & 1:
                if not see(self, front, name, front.above[x]):
                    return 0
                front.above[x] = name

        rest = down & beneath.ends
        while rest:
            x = lowest_bit(rest)
            if front.above[x] >= first_label and front.above[x] != beneath.label[x]:
                return 0
            rest &= rest - 1
        front.down, front.across, front.arc_count = down, laid.across, arc_count
        front.opening = (laid.opening & row.opens_on) << 1
        front.closing = (laid.closing & row.closes_on) >> 1
        if down & (front.opening | front.closing) or not fits_columns(self, front, self.row_number + 1):
            return 0
        front.empty_cells = parent.empty_cells + bit_count(row.cells & ~used)
        # Shorter comes first, then lower.
        front.cost = parent.cost + bit_count(used) * (
            <int64_t>self.height * self.height * self.width - self.row_number
        )
        self.size += 1
        return 0
