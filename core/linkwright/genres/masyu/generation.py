from linkwright.vocabulary.generation import Generation, Layouts, Motif, only

GENERATION = Generation(
    Layouts(
        density=(0.15, 0.18, 0.2, 0.21, 0.21, 0.22, 0.23, 0.24, 0.25, 0.27, 0.37),
        shares={"b": (0, 0.17, 0.28, 0.33, 0.38, 0.42, 0.46, 0.5, 0.5, 0.55, 0.66)},
        length=(0.66, 0.78, 0.8, 0.82, 0.82, 0.84, 0.86, 0.88, 0.9, 0.92, 1),
        turns=(0.35, 0.41, 0.43, 0.45, 0.46, 0.48, 0.49, 0.5, 0.52, 0.54, 0.6),
        motifs={Motif.DOT: 1, Motif.PAIR: 3, Motif.RUN: 2, Motif.DIAGONAL: 1, Motif.DOTTED: 2},
        rim=(0, 0.32, 0.56, 0.65, 0.76, 0.82, 0.91, 0.95, 1.03, 1.13, 1.52),
        touching=(0, 0.19, 0.42, 0.58, 0.69, 0.77, 0.83, 0.92, 1.14, 1.35, 1.6),
        cornering=(0, 0.34, 0.51, 0.58, 0.7, 0.79, 0.92, 1.01, 1.16, 1.53, 2.1),
        alike=(0, 0.5, 0.67, 0.85, 1, 1),
        laid_out=(0.3, 0.6),
        thins=True,
    ),
    symmetries={"none": 72, "half-turn": 16, "left-right": 10, "quarter-turn": 2},
    themes={"white": only("White pearls only", "w"), "black": only("Black pearls only", "b")},
)
