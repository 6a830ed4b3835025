from linkwright.vocabulary.generation import Generation, Regions

GENERATION = Generation(
    Regions(
        density=(0.07, 0.12, 0.16),
        length=(0.72, 0.84),
        turns=(0.5, 0.65),
        size=(4.5, 7),
        passes=1,
        idle_cells_together=True,
    ),
    symmetries={"none": 70, "half-turn": 30},
)
