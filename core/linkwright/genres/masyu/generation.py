from linkwright.vocabulary.generation import Generation, Theme, Thinning

GENERATION = Generation(
    Thinning(visited=0.8),
    themes={"white": Theme("White pearls only", "w"), "black": Theme("Black pearls only", "b")},
)
