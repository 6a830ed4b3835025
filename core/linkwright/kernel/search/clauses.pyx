"""States counts, tables and colourings as clauses. A guard is a literal that lifts the rule when true."""

from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.bits cimport bit_count
from linkwright.kernel.search.solver cimport NO_LITERAL, Solver, off, on

cdef enum:
    SPELLED_OUT = 6  # a count over so few variables needs no helper variables


cdef int add_guarded(Solver solver, vector[int]& clause, int guard) except -1 nogil:
    if guard != NO_LITERAL:
        clause.push_back(guard)
    return solver.add(clause)


cdef int add_subsets(Solver solver, vector[int]& variables, int size, bint negated, int guard) except -1:
    """One clause for every `size` of the variables."""
    cdef vector[int]* clause = &solver.learnt
    cdef int subset, i, count = variables.size()
    for subset in range(1 << count if size <= count else 0):
        if bit_count(subset) == size:
            clause.clear()
            for i in range(count):
                if subset >> i & 1:
                    clause.push_back(on(variables[i]) + negated)
            add_guarded(solver, clause[0], guard)
    return 0


def add_count(Solver solver, vector[int] variables, int low, int high, int guard=NO_LITERAL):
    cdef int count = variables.size(), i, j, width, row, previous = 0
    cdef vector[int] clause
    if low > min(high, count) or high < 0:
        add_guarded(solver, clause, guard)
        return
    if count <= SPELLED_OUT:
        add_subsets(solver, variables, high + 1, True, guard)
        add_subsets(solver, variables, count - low + 1, False, guard)
        return
    # Variable row + j says that at least j of the variables so far are on.
    width = min(high + 1, count)
    for i in range(-1, count):
        row = solver.add_variables(width + 1)
        clause.assign(1, on(row))
        solver.add(clause)
        for j in range(1, width + 1):
            if j > i + 1:
                clause.assign(1, off(row + j))
                solver.add(clause)
                continue
            solver.add2(off(previous + j), on(row + j))
            solver.add3(off(previous + j - 1), off(variables[i]), on(row + j))
            solver.add2(off(row + j), on(previous + j - 1))
            solver.add3(off(row + j), on(previous + j), on(variables[i]))
        previous = row
    clause.assign(1, on(previous + max(low, 0)))
    add_guarded(solver, clause, guard)
    if high < count:
        clause.assign(1, off(previous + high + 1))
        add_guarded(solver, clause, guard)


def add_table(Solver solver, vector[int] variables, tuple forbidden, int guard=NO_LITERAL):
    """`forbidden` holds (mask, bits): the masked variables must not have just these bits."""
    cdef vector[int] clause
    cdef int mask, bits, i
    for mask, bits in forbidden:
        clause.clear()
        for i in range(<int>variables.size()):
            if mask >> i & 1:
                clause.push_back(on(variables[i]) + (bits >> i & 1))
        add_guarded(solver, clause, guard)


def add_degrees(Solver solver, incident, ends, int first_visit):
    """An end has one line. Another vertex has two if its visit variable is on, else none."""
    cdef vector[int] edges, clause
    cdef int vertex, visit, i, j, count
    for vertex, around in enumerate(incident):
        edges.clear()
        for i in around:
            edges.push_back(i)
        count = edges.size()
        visit = first_visit + vertex
        if vertex in ends:
            clause.assign(1, on(visit))
            solver.add(clause)
            add_count(solver, edges, 1, 1)
            continue
        if count <= SPELLED_OUT:
            add_subsets(solver, edges, 3, True, NO_LITERAL)
        else:
            add_count(solver, edges, 0, 2)
        if count == 0:
            clause.assign(1, off(visit))
            solver.add(clause)
        for i in range(count):
            solver.add2(off(edges[i]), on(visit))
            clause.clear()
            for j in range(count):
                if j != i:
                    clause.push_back(on(edges[j]))
            add_guarded(solver, clause, off(visit))


def add_sides(Solver solver, edge_faces, int first_face):
    """A face's variable says that it is inside; a line runs just where inside meets outside."""
    cdef int edge, left, right
    for edge, (left, right) in enumerate(edge_faces):
        if left == right:
            solver.add_clause([off(edge)])
            continue
        left += first_face
        right += first_face
        solver.add3(off(edge), on(left), on(right))
        solver.add3(off(edge), off(left), off(right))
        solver.add3(on(edge), off(left), on(right))
        solver.add3(on(edge), on(left), off(right))
    solver.add_clause([off(first_face)])


def add_colours(
    Solver solver, vector[pair[int, int]] ends, pairs, int vertex_count, int first_visit, bint no_touching
):
    """Gives each visited vertex the colour of one pair, and carries it along the lines."""
    cdef int colours = len(pairs), first = solver.add_variables(vertex_count * colours)
    cdef int vertex, colour, other, edge, u, v
    cdef vector[int] clause
    for colour, linked in enumerate(pairs):
        for vertex in linked:
            for other in range(colours):
                clause.assign(1, on(first + vertex * colours + other) + (other != colour))
                solver.add(clause)
    with nogil:
        for vertex in range(vertex_count):
            u = first + vertex * colours
            clause.clear()
            for colour in range(colours):
                clause.push_back(on(u + colour))
                solver.add2(off(u + colour), on(first_visit + vertex))
                for other in range(colour):
                    solver.add2(off(u + colour), off(u + other))
            add_guarded(solver, clause, off(first_visit + vertex))
        for edge in range(<int>ends.size()):
            u = first + ends[edge].first * colours
            v = first + ends[edge].second * colours
            for colour in range(colours):
                solver.add3(off(edge), off(u + colour), on(v + colour))
                solver.add3(off(edge), on(u + colour), off(v + colour))
                if no_touching:
                    solver.add3(on(edge), off(u + colour), off(v + colour))
