from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.13, 0.18, 0.24),
        shares={"b": (0.35, 0.6), "0": (0, 0.12)},
        length=(0.6, 0.75),
        turns=(0.45, 0.65),
        motifs={Motif.DOT: 3, Motif.PAIR: 1, Motif.DIAGONAL: 3, Motif.DOTTED: 2},
        rim=(0, 0.46, 0.89, 0.97, 1.05, 1.2, 1.4),
        touching=(0, 0, 0.15, 0.25, 0.32, 0.8, 2.7),
        cornering=(0, 0, 0.38, 0.49, 0.62, 0.84, 1.73),
        laid_out=(0.5, 0.9),
    ),
    symmetries={"none": 45, "half-turn": 45, "quarter-turn": 10},
    themes={
        "white": only("White clues only", "w"),
        "black": only("Black clues only", "b"),
        "no-0": without("No 0s", "0"),
    },
)
