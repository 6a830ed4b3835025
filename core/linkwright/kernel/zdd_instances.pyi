from linkwright.kernel.budget import Budget
from linkwright.kernel.zdd_algebra import Diagram
from linkwright.kernel.zdd_shapes import Shapes

def good_instances(shapes: Shapes, budget: Budget) -> Diagram: ...
