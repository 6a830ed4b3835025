from linkwright.vocabulary.generation import PathCovering

GENERATION = PathCovering(pairs_per_side=0.8)
