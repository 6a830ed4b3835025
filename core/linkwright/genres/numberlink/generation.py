from linkwright.vocabulary.generation import Generation, PathCovering

GENERATION = Generation(PathCovering(pairs_per_side=0.8), takes_layouts=False)
