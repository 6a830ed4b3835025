import os
from types import SimpleNamespace

import pytest

from linkwright import Puzzle
from linkwright.design import Filter
from linkwright_studio.cli import main


def truth_table(formula):
    function = Filter(
        formula=formula.translate({ord(v): f"r1c{i}" for i, v in enumerate("abc", 1)})
    ).function(Puzzle.blank("masyu", 1, 3))
    models = function.bdd.pick_iter(function, care_vars={"r1c1", "r1c2", "r1c3"})
    return {frozenset(model.items()) for model in models}


@pytest.mark.parametrize(
    ("formula", "meaning", "mistake"),
    [("a ^ b | c", "a ^ (b | c)", "(a ^ b) | c"), ("a => b => c", "(a => b) => c", "a => (b => c)")],
)
def test_signs_bind_as_the_manual_says(formula, meaning, mistake):
    assert truth_table(formula) == truth_table(meaning) != truth_table(mistake)


def test_windows_does_not_take_a_leading_tilde_for_a_home_folder(monkeypatch, capsys):
    call = ["instances", "2x3", "--where", "~r1c1", "--json"]
    assert main(call) == 0
    expected = capsys.readouterr().out
    monkeypatch.setattr("click.core.os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr("os.path.expanduser", lambda word: word.replace("~", "C:/Users/"))
    monkeypatch.setattr("sys.argv", ["linkwright", *call])
    assert (main(), capsys.readouterr().out) == (0, expected)
