"""Annealing one clue at a time, with no solution in mind: the deductions draw it.

It suits genres in which a changed clue seldom leads to a contradiction. The method is Penciloid's.
"""

from libcpp.algorithm cimport partial_sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.filling.chance cimport below, uniform
from linkwright.kernel.filling.draft cimport Draft
from linkwright.kernel.filling.propagator cimport NONE, Mark, Propagator

cdef int WINDOW = 3  # cells
cdef double OPEN_CELL = 8  # what a cell with no option costs, in undecided edges
cdef int STALE = 4  # visits to a spot before the clues round it are wiped


def change_clues(Draft draft not None, int patience, double temperature, double line_bonus, Budget budget):
    """True once every cell has an option and the solver finishes; the draft then holds the solution.

    It gives up after `patience` windows in a row that come no nearer.
    """
    cdef Propagator solver = draft.solver
    cdef vector[int] visits = vector[int](draft.xs.size()), unfilled
    cdef int cell, spot, left, least = 1 << 30, idle = 0, variable
    with nogil:
        while idle < patience and solver.restart():
            budget.poll()
            spot = draft.troubled_spot()
            if not unfilled.empty() and (draft.trouble.empty() or below(&draft.dice, 2)):
                spot = draft.spot_of_cell[unfilled[below(&draft.dice, unfilled.size())]]
            visits[spot] += 1
            _open_window(draft, spot, visits[spot] % STALE == 0)
            _lay_the_rest(draft, solver)
            for cell in draft.window:
                _rechoose(draft, solver, cell, temperature, line_bonus)
            if not draft.lay(solver, True, NULL):
                idle += 1
                continue
            draft.note_trouble()
            unfilled.clear()
            for cell in range(<int>draft.chosen.size()):
                if draft.chosen[cell] == NONE:
                    unfilled.push_back(cell)
            left = draft.trouble.size() + unfilled.size()
            if not left and solver.lines:
                for variable in range(<int>draft.solution.size()):
                    if draft.solution[variable] != (solver.value[variable] == 1):
                        draft.flip(variable)
                with gil:
                    return True
            idle = 0 if left < least else idle + 1
            least = min(least, left)
    return False


cdef void _open_window(Draft draft, int spot, bint wipe) noexcept nogil:
    """About the nearest cells."""
    cdef vector[pair[double, int]] ranked
    cdef int cell, i, size = min(2 * WINDOW if wipe else WINDOW, <int>draft.chosen.size())
    for cell in range(<int>draft.chosen.size()):
        draft.in_window[cell] = False
        ranked.push_back(pair[double, int](
            (1 + draft.distance(spot, draft.spot_of_cell[cell])) * (0.5 + uniform(&draft.dice)), cell
        ))
    partial_sort(ranked.begin(), ranked.begin() + size, ranked.end())
    draft.window.clear()
    for i in range(size):
        draft.window.push_back(ranked[i].second)
        draft.in_window[ranked[i].second] = True
        if wipe:
            draft.put(ranked[i].second, NONE)


cdef void _lay_the_rest(Draft draft, Propagator solver) noexcept nogil:
    """Suppositions in a new order may expose a contradiction. The clue that meets it is taken out."""
    cdef Mark mark
    cdef int cell
    if draft.lay(solver, False, NULL):
        return
    solver.restart()
    for cell in range(<int>draft.chosen.size()):
        if draft.chosen[cell] != NONE and not draft.in_window[cell]:
            mark = solver.mark()
            solver.choose(draft.chosen[cell])
            if not solver.settle(mark, NULL):
                solver.undo(mark)
                draft.put(cell, NONE)


cdef inline bint _is_cut_short(Draft draft, Propagator solver) noexcept nogil:
    """A small loop decides every edge at a stroke, which is no progress."""
    return solver.decided == solver.edge_count and solver.lines < draft.shortest


cdef void _rechoose(Draft draft, Propagator solver, int cell, double heat, double bonus) noexcept nogil:
    """Tries every option of the cell, and takes a good one."""
    cdef Mark outer = solver.mark(), inner
    cdef int option, best = NONE
    cdef double energy, lowest
    draft.put(cell, NONE)
    if draft.lay(solver, True, NULL) and not _is_cut_short(draft, solver):
        inner = solver.mark()
        lowest = OPEN_CELL + draft.clue_cost() - solver.decided - bonus * solver.lines
        for option in range(draft.first_option[cell], draft.first_option[cell + 1]):
            draft.trials += 1
            solver.choose(option)
            if solver.settle(inner, NULL) and not _is_cut_short(draft, solver):
                draft.put(cell, option)
                energy = draft.clue_cost() - solver.decided - bonus * solver.lines - draft.slack(heat)
                if energy < lowest:
                    best, lowest = option, energy
            solver.undo(inner)
    draft.put(cell, best)
    solver.undo(outer)
