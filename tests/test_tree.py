"""All that a genre knows is in its folder."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

from linkwright.genres import GENRES, Parts

ROOT = Path(__file__).resolve().parents[1]
HOMES = ROOT / "core/linkwright/genres"
FOLDERS = sorted(rules.parent.name for rules in HOMES.glob("*/rules.py"))
FOR_ONE_GENRE = {
    "the formats of programs that know one genre": ("formats/tatham", "formats/exporting", "formats/picture"),
    "the paper's Numberlink instances": ("instances",),
    "secret messages": ("message",),
}
SPELLINGS = {*FOLDERS, *(GENRES[name].title for name in FOLDERS)}
NAMED = re.compile(
    "|".join(spelling.replace(" ", "[ _-]?") for spelling in SPELLINGS - {"detour", "Detour"}), re.I
)


def names_in(source):
    """In the code and its messages. A docstring may cite a genre as an example."""
    tree = ast.parse(source)
    prose = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    words = (
        value
        for node in ast.walk(tree)
        if id(node) not in prose
        for _, value in ast.iter_fields(node)
        if isinstance(value, str)
    )
    # A line's detour is a plain word too, so only the genre's title and module count.
    return [word for word in words if NAMED.search(word) or re.search(r"\bDetour\b|genres\.detour", word)]


def test_the_search_for_names_sees_code_and_not_prose():
    assert names_in('"""Masyu."""\nif genre == "masyu": import linkwright.genres.detour.rules') != []
    assert names_in('"""Masyu."""\nx = SimpleLoop  # Yajilin') == ["SimpleLoop"]


def test_no_code_outside_the_genres_names_one():
    excused = [part for parts in FOR_ONE_GENRE.values() for part in parts]
    files = [file for folder in ("core", "studio") for file in (ROOT / folder).rglob("*.py")]
    found = {
        place: names
        for file in files
        if not file.is_relative_to(HOMES)
        and not any(part in (place := file.relative_to(ROOT).as_posix()) for part in excused)
        and (names := names_in(file.read_text(encoding="utf-8")))
    }
    assert found == {}


@pytest.mark.parametrize("part", ["rules", "techniques", "codes", "filling", "generation"])
def test_every_genre_has_every_part(part):
    assert all(Parts(part)[name] is not None for name in GENRES)


def test_a_verdict_loads_no_other_genre():
    program = (
        "import sys, linkwright as lw; lw.solve(lw.Puzzle('masyu', ['w-', '--']));"
        "print(*(name for name in sys.modules if name.count('.') == 3 and '.genres.' in name))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == [
        "linkwright.genres.masyu.rules"
    ]
