from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.11, 0.14, 0.17),
        shares={"0": (0.4, 0.7), "1": (0.25, 0.35)},
        length=(0.84, 0.93),
        turns=(0.58, 0.72),
        motifs={Motif.DOT: 4, Motif.DIAGONAL: 1.5, Motif.DOTTED: 3},
        rim=(0.32, 0.55, 0.65, 0.79, 0.91, 1.11, 1.25),
        touching=(0, 0, 0, 0, 0, 0, 0.31),
        cornering=(0, 0, 0.31, 0.47, 0.63, 0.82, 1.26),
        laid_out=(0.3, 0.6),
    ),
    symmetries={"none": 70, "half-turn": 30},
    themes={"no-0": without("No 0s", "0"), "only-1": only("1s only", "1")},
)
