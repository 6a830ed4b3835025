from linkwright.vocabulary.generation import Generation, Regions

GENERATION = Generation(
    Regions(
        density=(0.33, 0.45, 0.55),
        length=(0.68, 0.82),
        turns=(0.45, 0.6),
        size=(5.5, 8),
        passes=1,
        alternating=True,
    ),
    symmetries={"none": 60, "half-turn": 30, "quarter-turn": 10},
)
