from linkwright.vocabulary.generation import Generation, Regions

GENERATION = Generation(
    Regions(
        density=(0.28, 0.45, 0.55),
        length=(0.68, 0.82),
        turns=(0.5, 0.7),
        size=(5, 7, 9),
        passes=1,
        alternating=True,
    ),
    symmetries={"none": 90, "half-turn": 10},
)
