from linkwright.vocabulary.generation import Generation, Layouts, Motif, only, without

GENERATION = Generation(
    Layouts(
        density=(0.06, 0.07, 0.08, 0.09, 0.09, 0.1, 0.11, 0.12, 0.13, 0.15, 0.18),
        shares={
            "0": (0, 0, 0.17, 0.23, 0.34, 0.5),
            "1": (0, 0.2, 0.3, 0.4, 0.48, 0.6),
            "2": (0, 0.14, 0.28, 0.35, 0.45, 0.6),
        },
        favourites={"0": 0.04, "1": 0.07, "2": 0.05, "north": 0.1, "east": 0.06, "south": 0.04, "west": 0.06},
        length=(0.79, 0.82, 0.84, 0.85, 0.87, 0.9),
        turns=(0.43, 0.53, 0.58, 0.6, 0.61, 0.63, 0.65, 0.66, 0.68, 0.72, 0.8),
        motifs={Motif.DOT: 1, Motif.PAIR: 2, Motif.RUN: 0.5, Motif.DIAGONAL: 1.5, Motif.DOTTED: 4},
        rim=(0, 0, 0.3, 0.45, 0.55, 0.6, 0.7, 0.85, 0.95, 1.15, 1.5),
        touching=(0, 0, 0, 0, 0, 0.28, 0.46, 0.65, 0.93, 1.37, 1.84),
        cornering=(0, 0, 0, 0, 0.37, 0.56, 0.63, 0.76, 1.12, 1.71, 3.06),
        alike=(0, 0.45, 0.5, 0.8, 1, 1),
        laid_out=(0.1, 0.5),
    ),
    symmetries={"none": 76, "half-turn": 20, "quarter-turn": 2, "left-right": 2},
    themes={
        "no-0": without("No 0s", "0"),
        "only-1": only("1s only", "1"),
        "up-down": only("Arrows up and down only", "north", "south"),
    },
)
