from linkwright.vocabulary.generation import Generation, Theme, Thinning

GENERATION = Generation(
    Thinning(visited=0.8),
    themes={
        "no-0": Theme("No 0s", "[^0]"),
        "no-3": Theme("No 3s", "[^3]"),
        "odd": Theme("Odd numbers only", "[135]"),
    },
)
