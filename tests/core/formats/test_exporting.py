"""What is written reads back the same, and whatever it lacks is said."""

import json
from dataclasses import replace
from urllib.parse import urlsplit

import pytest
from hypothesis import given, settings, strategies as st

from linkwright import GraphPuzzle, Puzzle, count
from linkwright.formats import FORMATS, read, write
from linkwright.formats.penpa.packing import inflated
from samples import boards, content, grid, only_reading

PAIRS = Puzzle("numberlink", grid("1 - 1 / 2 - 2"))


def parts(puzzle):
    """Which cells hold the same token, whatever that is."""
    tokens = puzzle.tokens()
    return {frozenset(cell for cell in tokens if tokens[cell] == token) for token in tokens.values()}


@settings(max_examples=500)
@given(boards(variants=True), st.sampled_from(sorted(set(FORMATS) - {"penpa"})))
def test_a_puzzle_comes_back_or_the_loss_is_told(puzzle, format):
    text, losses, refusals = write([puzzle], format)
    assert bool(text) != bool(refusals)
    if text and not any("lacks its partner" in loss for loss in losses):
        back = only_reading(text, puzzle.genre).puzzle
        if format == "ahle":
            assert losses or parts(back) == parts(puzzle)
        else:
            assert (content(back) == content(puzzle)) == (not losses)


@settings(max_examples=100)
@given(
    st.lists(boards(["slitherlink"], least=3), min_size=2, max_size=4),
    st.sampled_from(sorted(set(FORMATS) - {"penpa", "ahle"})),
)
def test_a_collection_comes_back_in_order(puzzles, format):
    alone = [only_reading(write([puzzle], format).text, "slitherlink").puzzle.grid for puzzle in puzzles]
    assert [reading.puzzle.grid for reading in read(write(puzzles, format).text, "slitherlink")] == alone


@pytest.mark.parametrize("format", ["text", "janko", "ahle"])
def test_losing_the_fill_rule_is_told(format):
    assert any("Fill every cell" in loss for loss in write([replace(PAIRS, rules={"fill"})], format).losses)


@pytest.mark.parametrize(
    ("puzzle", "format", "reason"),
    [
        (Puzzle.blank("slitherlink", 3, 3, tiling="hexagon"), "puzzlink", "only square cells"),
        (Puzzle("masyu", grid("# w / - -")), "pzprv3", "no removed cells"),
        (PAIRS, "tatham", "no Numberlink"),
        (Puzzle.blank("masyu", 4, 4), "tatham", "at least 5x5"),
        (GraphPuzzle("slitherlink", ((1, 2),)), "text", "only JSON Lines"),
    ],
)
def test_a_different_board_is_never_written(puzzle, format, reason):
    text, _, (refusal,) = write([puzzle], format)
    assert not text
    assert reason in refusal


@pytest.mark.parametrize("format", ["jsonl", "penpa-edit"])
def test_names_survive(format):
    puzzle = replace(PAIRS, title='<b>&"x, zQ', author="Zoë/問")
    back = only_reading(write([puzzle], format).text).puzzle
    assert (back.title, back.author) == (puzzle.title, puzzle.author)


def penpa_fields(puzzle):
    text, losses, _ = write([puzzle], "penpa")
    return dict(field.split("=", 1) for field in urlsplit(text.strip()).fragment.split("&")), losses


def test_a_penpa_link_checks_the_answer():
    # A 1x1 board has a canvas of 5x5 points of each kind, and its corners are the second kind.
    fields, losses = penpa_fields(Puzzle("slitherlink", [["4"]]))
    assert inflated(fields["a"]) == '[[],[],["31,32,1","31,36,1","32,37,1","36,37,1"],[],[],[]]'
    assert not losses


def test_a_penpa_answer_holds_the_shaded_cells():
    fields, _ = penpa_fields(Puzzle("yajilin", grid("1s - - - / - 0e - - / - - - - / - - - -")))
    shaded, links, *_ = json.loads(inflated(fields["a"]))
    assert (shaded, len(links)) == (["19", "26"], 12)


def test_a_penpa_link_checks_no_answer_that_is_one_of_several():
    fields, (loss,) = penpa_fields(Puzzle.blank("slitherlink", 2, 2))
    assert "a" not in fields
    assert "cannot check an answer" in loss


def test_a_puzzle_on_a_graph():
    square = [["a", "b"], ["b", "c"], ["c", "d"], ["d", "a"], ["a", "c"]]
    record = {
        "id": "g",
        "genre": "slitherlink",
        "edges": square,
        "hints": [{"edges": [["c", "a"]], "count": 1}],
    }
    puzzle = only_reading(json.dumps(record)).puzzle
    assert count(puzzle) == 2
    assert json.loads(write([puzzle], "jsonl").text) == record
