from linkwright.vocabulary.generation import Generation, Layouts, Motif

GENERATION = Generation(
    Layouts(
        density=(0.11, 0.14, 0.16, 0.21, 0.28),
        length=(0.82,),
        turns=(0.63, 0.67, 0.72, 0.76, 0.82),
        motifs={Motif.DOT: 4, Motif.DIAGONAL: 1, Motif.DOTTED: 2},
        rim=(-0.1, 0),
        laid_out=(0.3, 0.5),
    ),
    symmetries={"none": 94, "half-turn": 6},
)
