from linkwright.vocabulary.generation import Generation, Regions

GENERATION = Generation(
    Regions(
        density=(0.05, 0.09, 0.13),
        length=(0.74, 0.82, 0.86),
        turns=(0.55, 0.72),
        size=(4.5, 7),
        passes=1,
        idle_cells_together=True,
    ),
    symmetries={"none": 90, "half-turn": 10},
)
