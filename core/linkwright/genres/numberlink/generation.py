from linkwright.vocabulary.generation import Generation, PathCovering

GENERATION = Generation(
    PathCovering(pairs=(0.45, 0.57, 0.67, 0.78, 1), rim=(-2.5, -0.7, -0.1, 0.4, 1.2)),
    symmetries={"none": 90, "half-turn": 10},
)
