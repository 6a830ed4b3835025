"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

from linkwright_studio.cli import main

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def pages_with(language):
    return pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.name)


@pages_with("python")
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in blocks(page, "python"):
        exec(compile(example, page.name, "exec"), names)


@pages_with("console")
def test_commands_print_what_the_page_shows(page, tmp_path, monkeypatch, capsys):
    """`$ cat FILE` gives a file to the commands after it."""
    monkeypatch.chdir(tmp_path)
    for example in blocks(page, "console"):
        for line, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", example, re.M):
            program, *arguments = shlex.split(line)
            if program == "cat":
                Path(arguments[0]).write_text(shown, encoding="utf-8")
                continue
            assert (program, main(arguments)) == ("linkwright", 0)
            assert capsys.readouterr().out.strip() == shown.strip(), line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_genre_shown_is_the_real_file():
    shown, *_ = blocks(ROOT / "docs/genres.md", "py")
    assert shown == (ROOT / "core/linkwright/genres/simpleloop/rules.py").read_text(encoding="utf-8")
