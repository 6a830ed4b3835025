from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.07, 0.09, 0.1, 0.12, 0.16),
        shares={"0": (0, 0.08, 0.2, 0.33, 0.5), "1": (0.1, 0.22, 0.36, 0.46, 0.6)},
        turns=(0.52, 0.6, 0.64, 0.68, 0.74),
        motifs={Motif.DOT: 4, Motif.PAIR: 2, Motif.RUN: 0.5, Motif.DIAGONAL: 1.5, Motif.DOTTED: 3},
        rim=(0, 0.4, 0.56, 0.67, 0.86, 1.06, 1.38),
        touching=(0, 0, 0, 0.29, 0.6, 1.09, 1.54),
        cornering=(0, 0, 0.27, 0.56, 0.73, 1.23, 2.51),
    ),
    symmetries={"none": 76, "half-turn": 20, "quarter-turn": 2, "left-right": 2},
    themes={
        "no-0": without("No 0s", "0"),
        "only-1": only("1s only", "1"),
        "up-down": only("Arrows up and down only", "north", "south"),
    },
)
