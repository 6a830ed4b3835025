"""`linkwright print` and `linkwright convert`, with poppler and an XML parser as judges."""

import json
import os
import shutil
import subprocess
import sys
from collections import Counter
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage

from linkwright import Puzzle
from linkwright.play import grade
from linkwright_studio.cli import main
from samples import grid

TRICKY = '<b>&"x office'
SOUND = {"genre": "slitherlink", "grid": grid("3 - 3 - / 3 - - - / 2 - 0 1 / - 1 - -")}
LOOSE = {"genre": "masyu", "grid": grid("- - - / - - - / - - -"), "title": "Loose"}
SVG = "{http://www.w3.org/2000/svg}"

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")


@pytest.fixture
def run(qapp, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(command, records, *options):
        (tmp_path / "in.jsonl").write_text("".join(json.dumps(record) + "\n" for record in records))
        status = main([command, "in.jsonl", *options, *(["--jobs", "1"] if command == "print" else [])])
        return status, *capsys.readouterr()

    return run


def poppler(*command):
    return subprocess.check_output(command, text=True)


@needs_poppler
def test_a_sheet_is_real_text_with_embedded_fonts(run):
    puzzles = [SOUND | {"title": TRICKY, "author": "Zoë"}] * 5
    assert run("print", puzzles, "-o", "a.pdf", "--answers", "--title", f"All {TRICKY}") == (0, "", "")
    first, second, answers, _ = poppler("pdftotext", "a.pdf", "-").split("\f")
    level = grade(Puzzle(**SOUND)).level
    for words in (
        f"All {TRICKY}",
        "by Zoë",
        "How to play Slitherlink",
        "Answers on page 3",
        level.capitalize(),
    ):
        assert words in first
    assert (first.count(TRICKY), second.count("by Zoë"), "How to play" in second) == (5, 1, False)
    assert Counter(answers) >= Counter("3332011" * 5)
    assert {tuple(line.split()[-5:-4]) for line in poppler("pdffonts", "a.pdf").splitlines()[2:]} == {
        ("yes",)
    }
    assert len(poppler("pdfimages", "-list", "a.pdf").splitlines()) == 2


@needs_poppler
@pytest.mark.parametrize(
    ("paper", "points"), [("a4", "595.276 x 841.89"), ("letter", "612 x 792"), ("A5", "419.528 x 595.276")]
)
def test_the_paper(run, paper, points):
    run("print", [SOUND], "-o", "a.pdf", "--paper", paper)
    assert points in poppler("pdfinfo", "a.pdf")


@needs_poppler
def test_the_same_page_on_a_machine_with_no_fonts_or_display(run, tmp_path):
    def page(name):
        return subprocess.check_output(["pdftoppm", "-r", "60", name])

    run("print", [SOUND | {"title": "Crème"}], "-o", "here.pdf")
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    bare = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    program = "import sys; from linkwright_studio.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", program, "print", "in.jsonl", "-o", "bare.pdf"]
    subprocess.run(command, env=bare | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}, check=True)
    assert page("bare.pdf") == page("here.pdf")
    pixels = page("bare.pdf").split(b"\n", 3)[3]
    assert pixels[0::3] == pixels[1::3] == pixels[2::3]


def test_a_puzzle_that_is_not_unique_is_warned_of(run, tmp_path):
    status, _, errors = run("print", [SOUND, LOOSE], "-o", "a.pdf")
    assert (status, errors) == (0, "linkwright: warning: puzzle 2 (Loose) has more than one solution\n")
    assert run("print", [SOUND, LOOSE], "-o", "b.pdf", "--strict")[0] == 1
    assert [path.name for path in tmp_path.glob("*.pdf")] == ["a.pdf"]


@pytest.mark.parametrize("call", [("print",), ("convert", "--to", "text")])
def test_a_bad_puzzle_costs_neither_the_others_nor_the_old_file(run, tmp_path, call):
    records = [SOUND, {"genre": "masyu", "grid": [["z"]]}]
    (tmp_path / "old").write_text("old work")
    status, _, errors = run(call[0], records, *call[1:], "-o", "old")
    assert (status, (tmp_path / "old").read_text()) == (1, "old work")
    assert "in.jsonl: line 2: unknown token 'z'" in errors
    assert "old is unchanged" in errors
    assert run(call[0], records, *call[1:], "-o", "new")[0] == 1
    assert (tmp_path / "new").read_bytes().startswith((b"%PDF", b"4 4\n3 - 3 -"))


def test_convert_prints_the_text_and_warns_of_losses(run):
    status, text, errors = run(
        "convert", [{"genre": "numberlink", "grid": [["1", "1"]], "title": "Two"}], "--to", "puzzlink"
    )
    assert (status, text) == (0, "https://puzz.link/p?numlin/2/1/11\n")
    assert errors == "linkwright: warning: the title is not kept\n"


def test_an_svg_holds_its_title_and_clues_as_text(run):
    _, text, _ = run("convert", [SOUND | {"title": TRICKY + "\x01", "author": "<i>"}], "--to", "svg")
    drawing = ElementTree.fromstring(text)
    assert (drawing.findtext(f"{SVG}title"), drawing.findtext(f"{SVG}desc")) == (TRICKY, "by <i>")
    assert sorted(clue.text for clue in drawing.iter(f"{SVG}text")) == sorted("3332011")


def test_pictures_of_a_puzzle_and_its_answer(run, tmp_path):
    run("convert", [SOUND], "--to", "png", "-o", "puzzle.png", "--cell", "100")
    run("convert", [SOUND] * 2, "--to", "png", "-o", "answer.png", "--cell", "100", "--answer")
    puzzle, answer = QImage("puzzle.png"), QImage("answer-2.png")
    assert puzzle.size() == answer.size()
    assert 440 <= puzzle.width() <= 441
    on_the_loop = (70, 20)
    assert (puzzle.pixelColor(*on_the_loop).name(), answer.pixelColor(*on_the_loop).name()) == (
        "#ffffff",
        "#000000",
    )


def test_there_is_no_picture_of_an_answer_that_does_not_exist(run):
    status, text, errors = run(
        "convert", [{"genre": "slitherlink", "grid": [["3"]]}], "--to", "svg", "--answer"
    )
    assert (status, text) == (1, "")
    assert "has no solution" in errors
