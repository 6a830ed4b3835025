from linkwright.vocabulary.generation import Generation, Layouts, Motif

GENERATION = Generation(
    Layouts(
        density=(0.1, 0.12, 0.14, 0.16, 0.18, 0.21, 0.28),
        turns=(0.58, 0.67, 0.72, 0.77, 0.85),
        motifs={Motif.DOT: 4, Motif.DIAGONAL: 2, Motif.DOTTED: 2},
        rim=(0.45, 0.6, 0.7, 0.8, 0.9, 1, 1.4),
        touching=(0, 0, 0.2, 0.35, 0.55, 0.8, 1.2),
        cornering=(0, 0.2, 0.9, 1.2, 1.4, 1.6, 2.7),
        laid_out=(0.25, 0.5),
    ),
    symmetries={"none": 94, "half-turn": 6},
)
