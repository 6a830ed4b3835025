from linkwright.vocabulary.generation import Generation, Layouts, Motif, only

GENERATION = Generation(
    Layouts(
        density=(0.2, 0.27, 0.34),
        shares={"b": (0.45, 0.65)},
        length=(0.75, 0.9),
        turns=(0.45, 0.62),
        motifs={Motif.DOT: 1, Motif.PAIR: 2, Motif.RUN: 2, Motif.DIAGONAL: 3, Motif.DOTTED: 1},
        rim=(-0.1, 0.1),
        laid_out=(0.6, 0.9),
    ),
    symmetries={"none": 45, "half-turn": 45, "quarter-turn": 10},
    themes={"white": only("White circles only", "w"), "black": only("Black circles only", "b")},
)
