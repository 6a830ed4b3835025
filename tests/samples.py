"""Random boards, and the one puzzle of a text, for the tests of formats and sheets."""

from hypothesis import strategies as st

from linkwright import Puzzle
from linkwright.formats import Reading, read

TOKENS = {
    "slitherlink": list("01234?"),
    "masyu": ["w", "b"],
    "yajilin": ["x", "0n", "1e", "2s", "3w", "10e", "17s"],
    "simpleloop": ["x"],
}
GENRES = [*TOKENS, "numberlink"]


@st.composite
def boards(draw, genres=GENRES, least=1, most=9):
    genre, random = draw(st.sampled_from(genres)), draw(st.randoms(use_true_random=True))
    rows, cols = draw(st.integers(least, most)), draw(st.integers(least, most))
    filled = round(rows * cols * draw(st.sampled_from([0.3, 0.05, 0.6, 1, 0])))
    cells = random.sample([(r, c) for r in range(rows) for c in range(cols)], filled)
    if genre == "numberlink":
        tokens = 2 * list(map(str, random.sample(range(1, draw(st.sampled_from([75, 999]))), filled // 2)))
    else:
        tokens = random.choices(TOKENS[genre], k=filled)
    return Puzzle.blank(genre, rows, cols).with_tokens(dict(zip(cells, tokens, strict=False)))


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
