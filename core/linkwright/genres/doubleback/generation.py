from linkwright.vocabulary.generation import Generation, Regions

GENERATION = Generation(
    Regions(
        density=(0, 0.04, 0.12),
        length=(0.88, 0.96, 1),
        turns=(0.5, 0.7),
        size=(3.5, 5.5),
        singles=0,
        passes=2,
        blocks=True,
    ),
    symmetries={"none": 1},
)
