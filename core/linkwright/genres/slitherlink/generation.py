from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.31, 0.36, 0.39, 0.41, 0.44, 0.48, 0.6),
        shares={
            "0": (0, 0, 0.09, 0.16, 0.26),
            "2": (0.14, 0.27, 0.37, 0.47, 0.62),
            "3": (0.08, 0.24, 0.31, 0.38, 0.58),
        },
        length=(0.73, 0.78, 0.84, 0.95, 0.99),
        turns=(0.52, 0.66, 0.71, 0.77, 0.83),
        motifs={
            Motif.DOT: 1,
            Motif.PAIR: 3,
            Motif.RUN: 3,
            Motif.DIAGONAL: 3,
            Motif.DOTTED: 0.5,
            Motif.HOOK: 3,
            Motif.RING: 1,
        },
        rim=(0.53, 0.83, 0.95, 1.05, 1.15, 1.3, 1.6),
        touching=(0.28, 0.58, 0.76, 0.86, 0.94, 1.05, 1.21),
        cornering=(0.06, 0.55, 0.76, 0.86, 0.96, 1.05, 1.23),
        thins=True,
    ),
    symmetries={"none": 40, "half-turn": 42, "quarter-turn": 10, "both-mirrors": 5, "left-right": 3},
    themes={
        "no-0": without("No 0s", "0"),
        "no-3": without("No 3s", "3"),
        "no-2": without("No 2s", "2"),
        "1-and-2": only("1s and 2s only", "1", "2"),
    },
)
