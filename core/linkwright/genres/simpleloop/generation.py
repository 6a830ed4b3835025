from linkwright.vocabulary.generation import Generation, Layouts, Motif

GENERATION = Generation(
    Layouts(
        density=(0.1, 0.12, 0.13, 0.15, 0.16, 0.16, 0.18, 0.2, 0.22, 0.3, 0.35),
        turns=(0.58, 0.66, 0.71, 0.74, 0.76, 0.84),
        motifs={Motif.DOT: 4, Motif.RUN: 1, Motif.DIAGONAL: 2, Motif.DOTTED: 2},
        rim=(0.46, 0.57, 0.69, 0.76, 0.86, 0.89, 0.92, 0.96, 1.09, 1.28, 1.6),
        touching=(0, 0, 0.08, 0.22, 0.38, 0.44, 0.57, 0.6, 0.86, 1.12, 1.6),
        cornering=(0, 0, 0, 0.39, 0.52, 0.57, 0.61, 0.65, 0.68, 0.87, 1.37),
        laid_out=(0.25, 0.5),
    ),
    symmetries={"none": 94, "half-turn": 6},
)
