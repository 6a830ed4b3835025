from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams.algebra import Diagram
from linkwright.kernel.diagrams.frontier_shapes import Shapes

def good_instances(shapes: Shapes, budget: Budget) -> Diagram: ...
