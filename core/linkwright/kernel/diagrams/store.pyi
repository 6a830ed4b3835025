from linkwright.kernel.budget import Budget

class Store:
    def __init__(self, levels: int, budget: Budget) -> None: ...
