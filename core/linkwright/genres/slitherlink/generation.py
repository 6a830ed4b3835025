from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.31, 0.38, 0.4, 0.45, 0.54),
        shares={
            "0": (0, 0.02, 0.1, 0.16, 0.23),
            "2": (0.16, 0.25, 0.35, 0.44, 0.55),
            "3": (0.14, 0.24, 0.31, 0.36, 0.48),
        },
        length=(0.74, 0.78, 0.83, 0.92, 0.97),
        turns=(0.56, 0.65, 0.7, 0.75, 0.8),
        motifs={
            Motif.DOT: 1,
            Motif.PAIR: 3,
            Motif.RUN: 3,
            Motif.DIAGONAL: 2,
            Motif.DOTTED: 0.5,
            Motif.HOOK: 3,
            Motif.RING: 1,
        },
        rim=(-0.1, 0.1),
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
