from linkwright.vocabulary.generation import Generation, Layouts, Motif

GENERATION = Generation(
    Layouts(
        density=(0.1, 0.12, 0.13, 0.15, 0.16, 0.16, 0.18, 0.2, 0.22, 0.26, 0.32),
        turns=(0.58, 0.66, 0.71, 0.74, 0.76, 0.84),
        motifs={Motif.DOT: 4, Motif.DIAGONAL: 2, Motif.DOTTED: 2},
        rim=(0.4, 0.5, 0.55, 0.62, 0.68, 0.74, 0.8, 0.85, 0.95, 1.1, 1.5),
        touching=(0, 0, 0, 0.1, 0.25, 0.35, 0.45, 0.55, 0.7, 1, 1.5),
        cornering=(0, 0, 0.4, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.3, 1.8),
        laid_out=(0.25, 0.5),
    ),
    symmetries={"none": 94, "half-turn": 6},
)
