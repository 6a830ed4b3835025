from collections.abc import Sequence

from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams.algebra import Diagram

def differences(
    drawings: Diagram,
    wanted: Sequence[bool],
    readings: Sequence[Sequence[tuple[int, int, Sequence[int]]]],
    slots: int,
    clues: int,
    budget: Budget,
) -> Diagram: ...
def hitting_sets(differences: Diagram, required: int, budget: Budget) -> Diagram: ...
