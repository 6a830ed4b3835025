"""Texts written by the other programs themselves. They are not ours, so they stay outside the repository."""

import json
from pathlib import Path

import pytest

from linkwright.formats import write
from samples import only_reading

PATH = Path(__file__).parents[4] / "shared/formats/vectors.jsonl"
VECTORS = list(map(json.loads, PATH.read_text(encoding="utf-8").splitlines())) if PATH.exists() else []


def named(vector):
    return vector["name"]


@pytest.mark.parametrize("vector", VECTORS, ids=named)
def test_a_vector_gives_its_grid(vector):
    puzzle = only_reading(vector["text"], vector["genre"]).puzzle
    assert (puzzle.genre, list(map(list, puzzle.grid))) == (vector["genre"], vector["grid"])


@pytest.mark.parametrize(
    "vector",
    [v for v in VECTORS if v["format"] == "puzzlink" and v["name"].endswith("-canonical")],
    ids=named,
)
def test_our_link_is_the_one_that_pzpr_writes(vector):
    link = write([only_reading(vector["text"]).puzzle], "puzzlink").text
    assert link.strip().split("/", 4)[4] == vector["text"].strip().partition("?")[2].split("/", 1)[1]
