from dataclasses import replace
from random import Random

import pytest

from linkwright import Puzzle, PuzzleError, solve
from linkwright.design import Bitmap, flaw_in, lettering, secret_puzzle
from linkwright.design.messages.bitmaps import mended
from linkwright.design.messages.font import GLYPHS


def test_the_only_solution_spells_the_word():
    bitmap = lettering("Hé 5!\nok")
    puzzle = secret_puzzle(bitmap)
    assert puzzle.rules == {"many-loops"}
    assert solve(puzzle).solutions == (lettering("HE 5!\nOK").outline,)
    assert len(puzzle.tokens()) < 0.6 * bitmap.rows * bitmap.cols


def test_letters_differ_and_need_no_mending():
    assert len(set(GLYPHS.values())) == len(GLYPHS)
    for character in GLYPHS.keys() - " ":
        assert mended(lettering(character)) == lettering(character), character


def test_any_picture_is_mended_into_loops_by_adding_ink():
    rng = Random(0)
    for _ in range(20):
        bitmap = Bitmap.framing((r, c) for r in range(6) for c in range(7) if rng.random() < 0.45)
        whole = mended(bitmap)
        blank = replace(Puzzle.blank("slitherlink", whole.rows, whole.cols), rules={"many-loops"})
        assert whole.ink >= bitmap.ink
        assert flaw_in(blank, whole.outline) is None
        assert solve(secret_puzzle(bitmap)).solutions == (whole.outline,)


@pytest.mark.parametrize(
    ("text", "words"), [(" \n", "blank"), ("a€", "no letter for '€'"), ("W" * 40, "limit")]
)
def test_a_message_that_cannot_be_drawn_says_why(text, words):
    with pytest.raises(PuzzleError, match=words):
        lettering(text)
