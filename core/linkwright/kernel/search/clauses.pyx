"""States counts, tables and colourings as clauses. A guard is a literal that lifts the rule when true."""

from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.bits cimport bit_count
from linkwright.kernel.budget cimport Budget
from linkwright.kernel.search.solver cimport NO_LITERAL, Solver, off, on

cdef enum:
    SPELLED_OUT = 6  # a count over so few variables needs no counter
    BETWEEN_POLLS = 512

cdef dict FORBIDDEN = {}


cdef int add_guarded(Solver solver, vector[int]& clause, int guard) except -1 nogil:
    if guard != NO_LITERAL:
        clause.push_back(guard)
    return solver.add(clause)


cdef int add_unit(Solver solver, int literal, int guard=NO_LITERAL) except -1 nogil:
    solver.learnt.assign(1, literal)
    return add_guarded(solver, solver.learnt, guard)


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


cdef int add_count(
    Solver solver, vector[int]& variables, int low, int high, int guard, Budget budget
) except -1:
    cdef int count = variables.size(), i, j, width, row, previous = 0
    if low > min(high, count) or high < 0:
        solver.learnt.clear()
        return add_guarded(solver, solver.learnt, guard)
    if count <= SPELLED_OUT:
        add_subsets(solver, variables, high + 1, True, guard)
        return add_subsets(solver, variables, count - low + 1, False, guard)
    # Variable row + j says that more than j of the variables so far are on.
    width = min(high + 1, count)
    solver.heed(budget, <size_t>count * width)
    for i in range(count):
        if i % 64 == 63:
            solver.heed(budget)
        row = solver.add_variables(min(width, i + 1))
        for j in range(min(width, i + 1)):
            if j:
                solver.add3(off(previous + j - 1), off(variables[i]), on(row + j))
                solver.add2(off(row + j), on(previous + j - 1))
            else:
                solver.add2(off(variables[i]), on(row))
            if j < i:
                solver.add2(off(previous + j), on(row + j))
                solver.add3(off(row + j), on(previous + j), on(variables[i]))
            else:
                solver.add2(off(row + j), on(variables[i]))
        previous = row
    if low > 0:
        add_unit(solver, on(previous + low - 1), guard)
    if high < count:
        add_unit(solver, off(previous + high), guard)
    return 0


cdef list forbidden_parts(int width, frozenset patterns):
    """The least partial patterns, as (mask, bits), that fit no allowed one. As clauses they miss nothing."""
    cdef int mask, bits, part, part_bits
    cdef list found = []
    for mask in sorted(range(1 << width), key=int.bit_count):
        allowed = {pattern & mask for pattern in patterns}
        for bits in range(1 << width):
            if bits & ~mask or bits in allowed:
                continue
            for part, part_bits in found:
                if mask & part == part and bits & part == part_bits:
                    break
            else:
                found.append((mask, bits))
    return found


cdef int add_table(Solver solver, vector[int]& variables, frozenset patterns, int guard) except -1:
    cdef int mask, bits, i, width = variables.size()
    cdef list forbidden = FORBIDDEN.get((width, patterns))
    if forbidden is None:
        forbidden = FORBIDDEN[width, patterns] = forbidden_parts(width, patterns)
    for mask, bits in forbidden:
        solver.learnt.clear()
        for i in range(width):
            if mask >> i & 1:
                solver.learnt.push_back(on(variables[i]) + (bits >> i & 1))
        add_guarded(solver, solver.learnt, guard)
    return 0


cdef int read(tuple numbers, vector[int]& into) except -1:
    cdef int number
    into.clear()
    for number in numbers:
        into.push_back(number)
    return 0


def add_rules(Solver solver, rules, dict switches, Budget budget not None, int switch=-1):
    """A rule is a count, (variables, low, high, name, clue), or a table, (variables, patterns, name, clue).

    It holds only while the variable `switch` is on, or else that of its clue, where there is one.
    """
    cdef vector[int] variables
    cdef int guard, chosen, number = 0
    cdef tuple rule
    for item in rules:
        number += 1
        if number % BETWEEN_POLLS == 0:
            solver.heed(budget)
        rule = <tuple>item
        chosen = switches.get(rule[len(rule) - 1], switch) if switches else switch
        guard = NO_LITERAL if chosen < 0 else off(chosen)
        read(tuple(rule[0]), variables)
        if len(rule) == 5:
            add_count(solver, variables, rule[1], rule[2], guard, budget)
        else:
            add_table(solver, variables, frozenset(rule[1]), guard)


cdef bint holds(tuple rule, const char* values) except -1:
    cdef int variable, total = 0, pattern = 0, place = 0
    for variable in rule[0]:
        total += values[variable]
        pattern |= values[variable] << (place & 7)
        place += 1
    return <int>rule[1] <= total <= <int>rule[2] if len(rule) == 5 else pattern in rule[1]


def fitting(dict choices, bytes values):
    """The keys whose rules, as `add_rules` takes them, all hold when the variables have these values."""
    cdef list keys = []
    for key, rules in choices.items():
        for rule in rules:
            if not holds(<tuple>rule, values):
                break
        else:
            keys.append(key)
    return keys


def add_degrees(Solver solver, tuple incident, ends, int first_visit, Budget budget not None):
    """An end has one line. Another vertex has two if its visit variable is on, else none."""
    cdef vector[int] edges
    cdef vector[int]* clause = &solver.learnt
    cdef int vertex, visit, i, j, count
    cdef bint has_ends = bool(ends)
    for vertex in range(len(incident)):
        if vertex % BETWEEN_POLLS == 0:
            solver.heed(budget)
        read(incident[vertex], edges)
        count = edges.size()
        visit = first_visit + vertex
        if has_ends and vertex in ends:
            add_unit(solver, on(visit))
            add_count(solver, edges, 1, 1, NO_LITERAL, budget)
            continue
        add_count(solver, edges, 0, 2, NO_LITERAL, budget)
        if count == 0:
            add_unit(solver, off(visit))
        for i in range(count):
            solver.add2(off(edges[i]), on(visit))
            clause.clear()
            for j in range(count):
                if j != i:
                    clause.push_back(on(edges[j]))
            add_guarded(solver, clause[0], off(visit))


def add_some_line(Solver solver, int edge_count):
    cdef int edge
    solver.learnt.clear()
    for edge in range(edge_count):
        solver.learnt.push_back(on(edge))
    solver.add(solver.learnt)


def add_sides(Solver solver, tuple edge_faces, int first_face, Budget budget not None):
    """A face's variable says that it is inside; a line runs just where inside meets outside."""
    cdef int edge, left, right
    add_unit(solver, off(first_face))
    for edge in range(len(edge_faces)):
        if edge % BETWEEN_POLLS == 0:
            solver.heed(budget)
        left, right = edge_faces[edge]
        if left == right:
            add_unit(solver, off(edge))
            continue
        left += first_face
        right += first_face
        solver.add3(off(edge), on(left), on(right))
        solver.add3(off(edge), off(left), off(right))
        solver.add3(on(edge), off(left), on(right))
        solver.add3(on(edge), on(left), off(right))


def add_colours(
    Solver solver,
    vector[pair[int, int]] ends,
    pairs,
    int vertex_count,
    int first_visit,
    bint no_touching,
    Budget budget not None,
):
    """Gives each visited vertex the colour of one pair, and carries it along the lines."""
    cdef int colours = len(pairs), first = solver.add_variables(vertex_count * colours)
    cdef int vertex, colour, other, edge, u, v
    cdef vector[int] clause
    for colour, linked in enumerate(pairs):
        for vertex in linked:
            for other in range(colours):
                add_unit(solver, on(first + vertex * colours + other) + (other != colour))
    with nogil:
        for vertex in range(vertex_count):
            solver.heed(budget)
            u = first + vertex * colours
            clause.clear()
            for colour in range(colours):
                clause.push_back(on(u + colour))
                solver.add2(off(u + colour), on(first_visit + vertex))
                for other in range(colour):
                    solver.add2(off(u + colour), off(u + other))
            add_guarded(solver, clause, off(first_visit + vertex))
        for edge in range(<int>ends.size()):
            solver.heed(budget)
            u = first + ends[edge].first * colours
            v = first + ends[edge].second * colours
            for colour in range(colours):
                solver.add3(off(edge), off(u + colour), on(v + colour))
                solver.add3(off(edge), on(u + colour), off(v + colour))
                if no_touching:
                    solver.add3(on(edge), off(u + colour), off(v + colour))
