"""Follows the paths that the drawn edges form, and objects when one closes or ends wrongly."""

from libcpp.vector cimport vector

from linkwright.kernel.search.solver cimport NO_LITERAL, Solver, off, on

cdef enum:
    NONE = -1
    SMALL_LOOP = 40


cdef struct Join:
    int trail_place
    int edge
    int left_end  # NONE if the edge closed a loop
    int right_end


cdef class PathSolver(Solver):
    """The edges are the first variables; `first_visit` starts one for each vertex.

    With no `pairs` the lines must form a single loop, otherwise paths between the pairs.
    The clauses must already limit every degree to two.
    """

    cdef int edge_count, first_visit, loop_edge, next_to_clear, visit_stamp
    cdef bint one_loop
    cdef size_t followed
    cdef vector[int] tail, head, far_end, partner, walked, queue, visited
    cdef vector[int] incident, first_incident  # the edges at each vertex, one vertex after another
    cdef vector[Join] joins

    def __init__(self, tuple edge_ends, tuple incident, int first_visit, pairs=None):
        cdef int u, v, edge
        cdef tuple edges
        for u, v in edge_ends:
            self.tail.push_back(u)
            self.head.push_back(v)
        self.first_incident.push_back(0)
        for edges in incident:
            self.far_end.push_back(self.far_end.size())
            for edge in edges:
                self.incident.push_back(edge)
            self.first_incident.push_back(self.incident.size())
        self.edge_count = self.tail.size()
        self.first_visit = first_visit
        self.loop_edge = NONE
        self.one_loop = pairs is None
        self.visited.resize(len(incident))
        self.partner.resize(len(incident), NONE)
        for u, v in pairs or ():
            self.partner[u] = v
            self.partner[v] = u

    cdef int check_topology(self) except -1 nogil:
        cdef Join join
        cdef int literal, left, right
        while self.followed < self.trail.size():
            literal = self.trail[self.followed]
            if literal < 2 * self.edge_count and not literal & 1:
                if self.loop_edge != NONE:
                    return self.check_loop(self.loop_edge)
                join.trail_place = self.followed
                join.edge = literal >> 1
                left = self.far_end[self.tail[join.edge]]
                right = self.far_end[self.head[join.edge]]
                if left == self.head[join.edge]:
                    if not self.one_loop:
                        return self.forbid_path(left)
                    if not self.check_loop(join.edge):
                        return False
                    self.loop_edge = join.edge
                    self.next_to_clear = 0
                    left = NONE
                elif self.partner[right] != NONE and self.partner[left] not in (NONE, right):
                    return self.forbid_path(left)
                else:
                    self.far_end[left] = right
                    self.far_end[right] = left
                join.left_end = left
                join.right_end = right
                self.joins.push_back(join)
            self.followed += 1
        return True

    cdef void undo_topology(self) noexcept nogil:
        cdef Join join
        self.followed = min(self.followed, self.trail.size())
        self.next_to_clear = 0
        while not self.joins.empty() and <size_t>self.joins.back().trail_place >= self.followed:
            join = self.joins.back()
            self.joins.pop_back()
            if join.left_end == NONE:
                self.loop_edge = NONE
            else:
                self.far_end[join.left_end] = self.tail[join.edge]
                self.far_end[join.right_end] = self.head[join.edge]

    cdef int forced_choice(self) noexcept nogil:
        """Once the loop has closed, any further line is a mistake."""
        if self.loop_edge != NONE:
            while self.next_to_clear < self.edge_count:
                if self.value[on(self.next_to_clear)] == 0:
                    return off(self.next_to_clear)
                self.next_to_clear += 1
        return NO_LITERAL

    cdef int walk(self, int start) except -1 nogil:
        """Stamps the vertices of the path or loop from `start`, and lists its edges in `walked`."""
        cdef int edge, i, last = NONE, vertex = start
        self.visit_stamp += 2
        self.walked.clear()
        while self.visited[vertex] != self.visit_stamp:
            self.visited[vertex] = self.visit_stamp
            for i in range(self.first_incident[vertex], self.first_incident[vertex + 1]):
                edge = self.incident[i]
                if edge != last and self.value[on(edge)] > 0:
                    self.walked.push_back(edge)
                    last = edge
                    vertex = self.tail[edge] + self.head[edge] - vertex
                    break
        return 0

    cdef int forbid_path(self, int start) except -1 nogil:
        cdef int edge
        self.walk(start)
        self.clash.clear()
        for edge in self.walked:
            self.clash.push_back(off(edge))
        return False

    cdef int check_loop(self, int closing_edge) except -1 nogil:
        """A closed loop must hold every visited vertex. If not, it needs an edge to the rest."""
        cdef int vertex, literal, edge, inner = self.tail[closing_edge], outer = NONE
        self.walk(inner)
        for literal in self.trail:
            vertex = (literal >> 1) - self.first_visit
            if not literal & 1 and 0 <= vertex < <int>self.visited.size():
                if self.visited[vertex] != self.visit_stamp:
                    outer = vertex
                    break
        if outer == NONE:
            return True
        self.queue.clear()
        vertex = inner
        for edge in self.walked:
            vertex = self.tail[edge] + self.head[edge] - vertex
            self.queue.push_back(vertex)
            if self.level[self.first_visit + vertex] < self.level[self.first_visit + inner]:
                inner = vertex
        self.clash.assign(2, off(self.first_visit + inner))
        self.clash[1] = off(self.first_visit + outer)
        if self.walked.size() <= SMALL_LOOP:
            self.add_exits()
        else:
            self.add_exits_towards(outer)
        return False

    cdef inline bint is_ruled_out(self, int edge) noexcept nogil:
        return self.value[on(edge)] < 0 and not self.level[edge]

    cdef int add_exits(self) except -1 nogil:
        """Adds to the clash every edge that leaves the loop, whose vertices are in the queue."""
        cdef int vertex, edge, i
        for vertex in self.queue:
            for i in range(self.first_incident[vertex], self.first_incident[vertex + 1]):
                edge = self.incident[i]
                if self.visited[self.tail[edge] + self.head[edge] - vertex] != self.visit_stamp:
                    if not self.is_ruled_out(edge):
                        self.clash.push_back(on(edge))
        return 0

    cdef int add_exits_towards(self, int outer) except -1 nogil:
        """The same for just the edges that can lead to a vertex, which takes a search of the graph."""
        cdef int vertex, edge, other, i
        cdef size_t place = 0
        self.queue.assign(1, outer)
        self.visited[outer] = self.visit_stamp + 1
        while place < self.queue.size():
            vertex = self.queue[place]
            place += 1
            for i in range(self.first_incident[vertex], self.first_incident[vertex + 1]):
                edge = self.incident[i]
                other = self.tail[edge] + self.head[edge] - vertex
                if self.visited[other] > self.visit_stamp or self.is_ruled_out(edge):
                    continue
                if self.visited[other] == self.visit_stamp:
                    self.clash.push_back(on(edge))
                else:
                    self.visited[other] = self.visit_stamp + 1
                    self.queue.push_back(other)
        return 0
