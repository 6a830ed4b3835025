"""States counts, tables and colourings to a solver. A guard is a literal that lifts the rule when true."""

from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.bits cimport bit_count
from linkwright.kernel.budget cimport Budget
from linkwright.kernel.search.solver cimport NO_LITERAL, Solver, off, on
from linkwright.kernel.search.tables cimport Table

cdef enum:
    MOST_TABULATED = 8  # a count over more variables needs a counter
    BETWEEN_POLLS = 512

cdef dict TABLES = {}  # solvers point into these, so none is ever dropped
cdef list COUNT_TABLES = [None] * 512 * (MOST_TABULATED + 1), DEGREE_TABLES = [None] * (MOST_TABULATED + 1)


cdef int add_guarded(Solver solver, vector[int]& clause, int guard) except -1 nogil:
    if guard != NO_LITERAL:
        clause.push_back(guard)
    return solver.add(clause)


cdef int add_unit(Solver solver, int literal, int guard=NO_LITERAL) except -1 nogil:
    solver.learnt.assign(1, literal)
    return add_guarded(solver, solver.learnt, guard)


cdef Table table_of(int width, frozenset patterns, bint switched):
    """A switch is one more variable, which allows every pattern while it is off."""
    cdef Table table = TABLES.get((width, patterns, switched))
    if table is None:
        allowed = [*range(1 << width), *[1 << width | p for p in patterns]] if switched else patterns
        table = TABLES.setdefault((width, patterns, switched), Table(width + switched, allowed))
    return table


cdef Table count_table(int width, int low, int high, bint switched):
    cdef int key = ((width * 16 + max(low, 0)) * 16 + min(high, width)) * 2 + switched
    if COUNT_TABLES[key] is None:
        patterns = frozenset([bits for bits in range(1 << width) if low <= bit_count(bits) <= high])
        COUNT_TABLES[key] = table_of(width, patterns, switched)
    return COUNT_TABLES[key]


cdef int add_table(Solver solver, Table table, vector[int]& variables, int guard) except -1:
    """The vector is used up."""
    cdef int i
    if guard != NO_LITERAL:
        variables.push_back(guard >> 1)
    if table.part_masks.size() != 1:
        return solver.add_rule(table, variables)
    solver.learnt.clear()  # one clause is cheaper still
    for i in range(table.width):
        if table.part_masks[0] >> i & 1:
            solver.learnt.push_back(on(variables[i]) + (table.part_bits[0] >> i & 1))
    return solver.add(solver.learnt)


cdef int add_count(
    Solver solver, vector[int]& variables, int low, int high, int guard, Budget budget
) except -1:
    cdef int count = variables.size(), i, j, width, row, previous = 0
    if low > min(high, count) or high < 0:
        solver.learnt.clear()
        return add_guarded(solver, solver.learnt, guard)
    if count <= MOST_TABULATED:
        return add_table(solver, count_table(count, low, high, guard != NO_LITERAL), variables, guard)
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
    cdef Table table = None  # the next rule is often alike
    patterns = None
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
            if rule[1] is not patterns or table.width != <int>variables.size() + (chosen >= 0) or switches:
                patterns, table = rule[1], table_of(variables.size(), frozenset(rule[1]), chosen >= 0)
            add_table(solver, table, variables, guard)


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
    cdef int vertex, visit, count, edge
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
        elif count <= MOST_TABULATED:
            if DEGREE_TABLES[count] is None:
                passing = [1 << count | bits for bits in range(1 << count) if bit_count(bits) == 2]
                DEGREE_TABLES[count] = table_of(count + 1, frozenset([0, *passing]), False)
            edges.push_back(visit)
            solver.add_rule(DEGREE_TABLES[count], edges)
        else:
            for edge in edges:
                solver.add2(off(edge), on(visit))
            add_count(solver, edges, 2, 2, off(visit), budget)


def add_alike(Solver solver, vector[pair[int, int]] twins):
    cdef pair[int, int] two
    for two in twins:
        solver.add2(on(solver.checked(two.first)), off(solver.checked(two.second)))
        solver.add2(off(two.first), on(two.second))


def add_some_line(Solver solver, int edge_count):
    cdef int edge
    solver.learnt.clear()
    for edge in range(edge_count):
        solver.learnt.push_back(on(edge))
    solver.add(solver.learnt)


def add_sides(Solver solver, tuple edge_faces, int first_face, Budget budget not None):
    """A face's variable says that it is inside; a line runs just where inside meets outside."""
    cdef int edge, left, right
    cdef vector[int] members = [0, 0, 0]
    cdef Table even = table_of(3, frozenset([0b000, 0b011, 0b101, 0b110]), False)
    add_unit(solver, off(first_face))
    for edge in range(len(edge_faces)):
        if edge % BETWEEN_POLLS == 0:
            solver.heed(budget)
        left, right = edge_faces[edge]
        if left == right:
            add_unit(solver, off(edge))
            continue
        members[0], members[1], members[2] = edge, first_face + left, first_face + right
        solver.add_rule(even, members)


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
