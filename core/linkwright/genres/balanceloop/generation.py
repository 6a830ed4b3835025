from linkwright.vocabulary.generation import Generation, Layouts, Motif, only

GENERATION = Generation(
    Layouts(
        density=(0.2, 0.27, 0.34),
        shares={"b": (0.45, 0.65)},
        length=(0.75, 0.9),
        turns=(0.45, 0.62),
        motifs={Motif.DOT: 1, Motif.PAIR: 2, Motif.RUN: 2, Motif.DIAGONAL: 3, Motif.DOTTED: 1},
        rim=(0.42, 0.83, 0.94, 1.02, 1.09, 1.37, 1.46),
        touching=(0, 0.29, 0.59, 0.67, 0.77, 0.85, 1.75),
        cornering=(0.32, 0.7, 0.87, 0.93, 1.01, 1.23, 1.86),
        laid_out=(0.6, 0.9),
    ),
    symmetries={"none": 45, "half-turn": 45, "quarter-turn": 10},
    themes={"white": only("White circles only", "w"), "black": only("Black circles only", "b")},
)
