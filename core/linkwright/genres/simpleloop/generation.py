from linkwright.vocabulary.generation import Generation, Layouts, Motif

GENERATION = Generation(
    Layouts(
        density=(0.1, 0.12, 0.16, 0.17, 0.2, 0.23, 0.34),
        turns=(0.63, 0.67, 0.72, 0.76, 0.82),
        motifs={Motif.DOT: 4, Motif.DIAGONAL: 1, Motif.DOTTED: 2},
        rim=(0.51, 0.69, 0.78, 0.88, 0.94, 1.12, 1.68),
        touching=(0, 0, 0.23, 0.47, 0.6, 0.92, 1.67),
        cornering=(0, 0, 0.44, 0.58, 0.64, 0.74, 1.35),
        laid_out=(0.3, 0.5),
    ),
    symmetries={"none": 94, "half-turn": 6},
)
