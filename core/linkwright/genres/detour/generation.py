from linkwright.vocabulary.generation import Generation, Regions, without

GENERATION = Generation(
    Regions(density=(0.14, 0.19, 0.24), length=(1,), turns=(0.45, 0.65), size=(3.5, 5.5)),
    symmetries={"none": 30, "half-turn": 45, "quarter-turn": 15, "both-mirrors": 10},
    themes={"no-0": without("No 0s", "0")},
)
