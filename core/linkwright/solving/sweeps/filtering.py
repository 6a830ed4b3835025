"""A further rule, applied to a diagram of solutions that was built without it."""

from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams import algebra
from linkwright.model import Constraint, Count
from linkwright.model.family import Family


def every_set(variables: list[int]) -> Family:
    size = len(variables)
    below = [0, 1, *range(1, size + 1)]
    return Family.from_nodes(variables, [size, size, *reversed(range(size))], below, below, size + 1)


def keeping_to(family: Family, rule: Constraint, budget: Budget) -> Family:
    """The sets that keep the rule. A variable that the family lacks is off."""
    levels = [level for level, variable in enumerate(family.variables) if variable in rule.variables]
    choices = every_set([family.variables[level] for level in levels])
    if isinstance(rule, Count):
        allowed = choices.sized(rule.low, rule.high, budget)
    else:
        allowed = Family.of(choices.variables, (on for on in choices if rule.holds(on)), budget)
    return Family(family.variables, algebra.satisfying(family.diagram, allowed.diagram, levels, budget))
