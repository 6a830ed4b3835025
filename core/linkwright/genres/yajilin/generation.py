from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.07, 0.1, 0.11, 0.14, 0.16),
        shares={"0": (0, 0.08, 0.2, 0.33, 0.5), "1": (0.1, 0.22, 0.36, 0.46, 0.6)},
        length=(0.68, 0.72, 0.74, 0.78, 0.8),
        turns=(0.52, 0.59, 0.63, 0.67, 0.72),
        motifs={Motif.DOT: 4, Motif.PAIR: 1, Motif.RUN: 0.5, Motif.DIAGONAL: 1.5, Motif.DOTTED: 3},
        rim=(-0.2, 0),
        laid_out=(0.4, 0.8),
    ),
    symmetries={"none": 76, "half-turn": 20, "quarter-turn": 2, "left-right": 2},
    themes={
        "no-0": without("No 0s", "0"),
        "only-1": only("1s only", "1"),
        "up-down": only("Arrows up and down only", "north", "south"),
    },
)
