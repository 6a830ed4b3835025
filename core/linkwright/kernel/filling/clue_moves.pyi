from linkwright.kernel.budget import Budget
from linkwright.kernel.filling.draft import Draft

def change_clues(
    draft: Draft, patience: int, temperature: float, line_bonus: float, budget: Budget
) -> bool: ...
