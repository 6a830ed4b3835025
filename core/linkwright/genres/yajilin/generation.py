from linkwright.vocabulary.generation import Blocking

GENERATION = Blocking(visited=0.7, clues=0.145, most_clues=0.22, shading=True)
