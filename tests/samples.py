"""Random boards, and the one puzzle of a text, for the tests of formats and sheets."""

from dataclasses import replace

from hypothesis import strategies as st

from linkwright import Puzzle
from linkwright.formats import Reading, read
from linkwright.formats.regions import enclosed
from linkwright.genres import GENRES

ARROWS = ["0n", "1e", "2s", "3w", "10e", "17s"]
TOKENS = {
    "slitherlink": list("01234?"),
    "numberlink": [],
    "masyu": ["w", "b", "w", "b", "?"],
    "yajilin": ["x", *ARROWS],
    "simpleloop": ["x"],
    "countryroad": ["1", "3", "16", "?"],
    "moonsun": ["m", "s", "m", "s", "?"],
    "detour": ["0", "2", "16", "?"],
    "doubleback": ["x"],
    "koburin": list("01234x"),
    "castlewall": [colour + arrow for colour in "wbg" for arrow in ("", *ARROWS)],
    "balanceloop": ["w", "b", "w2", "b3", "w8", "b17"],
}


@st.composite
def boards(draw, genres=tuple(TOKENS), least=1, most=9, variants=False):
    """With `variants`, also optional rules and open ends."""
    name, random = draw(st.sampled_from(genres)), draw(st.randoms(use_true_random=True))
    rows, cols, genre = draw(st.integers(least, most)), draw(st.integers(least, most)), GENRES[name]
    filled = round(rows * cols * draw(st.sampled_from([0.3, 0.05, 0.6, 1, 0])))
    cells = random.sample([(r, c) for r in range(rows) for c in range(cols)], filled)
    if TOKENS[name]:
        tokens = random.choices(TOKENS[name], k=filled)
    else:
        tokens = 2 * list(map(str, random.sample(range(1, draw(st.sampled_from([75, 999]))), filled // 2)))
        tokens[: 2 * variants] = "?" * len(tokens[: 2 * variants])
    puzzle = Puzzle.blank(name, rows, cols).with_tokens(dict(zip(cells, tokens, strict=False)))
    if genre.has_regions:
        sides = [side for side in puzzle.board.centres.edges if random.random() < 0.55]
        puzzle = replace(enclosed(puzzle, sides), stray_borders=frozenset())
    if genre.numbers_regions:  # one number each, where a link puts it
        heads = (min(region, key=lambda cell: cell[::-1]) for region in puzzle.region_cells)
        puzzle = puzzle.cleared().with_tokens({head: puzzle[head] for head in heads})
    return replace(
        puzzle, rules=[rule for rule in genre.optional_rules if variants and random.random() < 0.4]
    )


def content(puzzle):
    """What makes it this puzzle, whatever its regions are called."""
    return puzzle.genre, puzzle.tiling, puzzle.grid, puzzle.borders, puzzle.rules


def grid(text):
    return tuple(tuple(row.split()) for row in text.split("/"))


def only_reading(data, genre=None):
    (outcome,) = read(data, genre)
    assert isinstance(outcome, Reading), outcome
    return outcome


def only_fault(data, genre=None):
    (outcome,) = read(data, genre)
    assert isinstance(outcome, Exception), outcome
    return outcome
