"""The handbook's positions show their techniques, and steps name nothing that the handbook lacks."""

from random import Random

import pytest

from linkwright import Budget, Puzzle
from linkwright.genres import GENRES, model_of
from linkwright.play import explain, grade, handbook, technique_of
from linkwright.play.checking import values_of
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.solving import Search
from truth import random_puzzle


def rules_in(steps):
    return {rule for s in steps for rule in (s.rule, *rules_in((*s.chain, *s.notes, *s.follow_ups)))}


@pytest.mark.parametrize("genre", GENRES)
def test_each_position_triggers_its_technique(genre):
    pages = handbook(genre)
    assert len({page.name for page in pages}) == len({page.title for page in pages}) == len(pages)
    for page in pages:
        step = page.step
        assert page.name in [told.rule for told in (step, *step.notes, *step.chain[-1:])]
        assert page.sentence.endswith(".") and page.sentence.count(". ") == 0
        assert step.level is page.level or step.chain, page.name
        assert not page.position.includes(page.position.after(step))
        assert step.reasons.edges <= page.position.lines | page.position.crosses or "pair" in page.name


@pytest.mark.parametrize("genre", GENRES)
def test_a_genres_own_positions_can_be_finished(genre):
    for page in handbook(genre):
        if not TECHNIQUES[genre].named[page.name].example.shared:
            values = values_of(page.puzzle, page.position.after(page.step))
            on, off = ([v for v in values if values[v] is value] for value in (True, False))
            assert Search(model_of(page.puzzle)).find(Budget(), on=on, off=off) is not None, page.name


@pytest.mark.parametrize("genre", GENRES)
def test_every_step_has_its_page(genre):
    rng = Random(genre)
    puzzles = [GENRES[genre].example(), *(random_puzzle(rng, genre, "square") for _ in range(20))]
    steps = [step for puzzle in puzzles for step in explain(puzzle).steps]
    assert rules_in(steps) - {"search"} <= {page.name for page in handbook(genre)}
    for step in steps:
        if step.rule not in ("search", "suppose"):
            assert technique_of(genre, step).title == step.title


def test_a_grade_lists_the_techniques_that_are_not_routine():
    found = grade(Puzzle("slitherlink", ["33-1", "2---", "--23"]))
    assert "adjacent-threes" in found.techniques and "no-branching" not in found.techniques
