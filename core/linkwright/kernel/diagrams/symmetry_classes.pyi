from collections.abc import Sequence

from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams.algebra import Diagram

def representatives(
    diagram: Diagram, maps: Sequence[Sequence[int]], closed: bool, budget: Budget
) -> Diagram: ...
