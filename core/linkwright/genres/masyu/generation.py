from linkwright.vocabulary.generation import Thinning

GENERATION = Thinning(visited=0.8)
