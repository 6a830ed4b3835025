from linkwright.vocabulary.generation import Generation, Regions

GENERATION = Generation(
    Regions(
        density=(0, 0.04, 0.12),
        length=(0.86, 0.88, 0.92, 1, 1),
        turns=(0.5, 0.7),
        size=(3.5, 4.5, 7),
        singles=0,
        passes=2,
        blocks=True,
    ),
    symmetries={"none": 80, "half-turn": 20},
)
