from linkwright.vocabulary.generation import Generation, Layouts, Motif, only

GENERATION = Generation(
    Layouts(
        density=(0.18, 0.21, 0.22, 0.24, 0.28),
        shares={"b": (0.15, 0.31, 0.42, 0.5, 0.56)},
        length=(0.76, 0.82, 0.84, 0.88, 0.94),
        turns=(0.39, 0.43, 0.47, 0.49, 0.53),
        motifs={Motif.DOT: 1, Motif.PAIR: 3, Motif.RUN: 2, Motif.DIAGONAL: 2, Motif.DOTTED: 2},
        rim=(-0.2, 0),
        laid_out=(0.4, 0.7),
        thins=True,
    ),
    symmetries={"none": 72, "half-turn": 16, "left-right": 10, "quarter-turn": 2},
    themes={"white": only("White pearls only", "w"), "black": only("Black pearls only", "b")},
)
