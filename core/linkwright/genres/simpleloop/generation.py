from linkwright.vocabulary.generation import Blocking, Generation

GENERATION = Generation(Blocking(visited=0.82, clues=0.14, most_clues=0.25), takes_layouts=False)
