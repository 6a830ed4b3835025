from linkwright.vocabulary.generation import Generation, PathCovering

GENERATION = Generation(
    PathCovering(pairs=(0.5, 0.6, 0.7, 0.8, 1), rim=(-2.5, -1, -0.5, -0.2, 0.5)),
    symmetries={"none": 90, "half-turn": 10},
)
