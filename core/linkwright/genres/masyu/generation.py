from linkwright.vocabulary.generation import Generation, Layouts, Motif, only

GENERATION = Generation(
    Layouts(
        density=(0.15, 0.19, 0.2, 0.21, 0.22, 0.24, 0.32),
        shares={"b": (0, 0.26, 0.37, 0.43, 0.49, 0.54, 0.68)},
        length=(0.7, 0.8, 0.83, 0.85, 0.87, 0.91, 0.99),
        turns=(0.33, 0.42, 0.45, 0.48, 0.5, 0.53, 0.62),
        motifs={Motif.DOT: 1, Motif.PAIR: 3, Motif.RUN: 2, Motif.DIAGONAL: 1, Motif.DOTTED: 2},
        rim=(0, 0.53, 0.71, 0.83, 0.93, 1.09, 1.28),
        touching=(0, 0.38, 0.6, 0.77, 0.9, 1.23, 1.57),
        cornering=(0, 0.38, 0.64, 0.79, 0.99, 1.29, 1.86),
        laid_out=(0.4, 0.7),
        thins=True,
    ),
    symmetries={"none": 72, "half-turn": 16, "left-right": 10, "quarter-turn": 2},
    themes={"white": only("White pearls only", "w"), "black": only("Black pearls only", "b")},
)
