from linkwright.vocabulary.generation import Blocking, Generation, Theme

GENERATION = Generation(
    Blocking(visited=0.7, clues=0.145, most_clues=0.22, shading=True),
    themes={"no-0": Theme("No 0s", "[1-9].*"), "only-1": Theme("1s only", "1[nesw]")},
)
