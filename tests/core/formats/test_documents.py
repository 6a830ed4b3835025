"""Nothing is lost: documents come back whole, and a failed save leaves the old file."""

import errno
import json
import os
from dataclasses import replace
from pathlib import Path

import pytest

from linkwright import Puzzle, PuzzleError
from linkwright.formats import document, read, read_with_book
from linkwright.formats.document import Design, Entry, Progress, Setting
from linkwright.formats.files import WriteError, replacing, write_file
from samples import grid

SAVED = Path(__file__).parent / "documents"
TOP, LEFT = frozenset({((0, 0), (0, 1))}), frozenset({((0, 0), (1, 0))})
ENTRIES = [
    Entry(
        Puzzle(
            "slitherlink", grid("3 - ? / - 1 #"), rules=["many-loops"], title='<b>&"x', author="Zoë", id="a"
        ),
        Progress(TOP, LEFT, {(1, 1): 2}, 61.5, hints=2, trials=(Progress(TOP),)),
        Design(TOP | LEFT, frozenset({(0, 0)}), frozenset({(0, 1)})),
    ),
    Entry(Puzzle("numberlink", grid("1 - 2 / - - 1"), tiling="hexagon", rules=["fill"], title="Half a pair")),
    Entry(Puzzle("masyu", grid("w b")), Progress(finished=True)),
    Entry(Puzzle("yajilin", grid("2e x"))),
    Entry(Puzzle("simpleloop", grid("- x"))),
]
FIRST_VERSION = len(ENTRIES)
ENTRIES += [
    Entry(
        Puzzle(
            "countryroad",
            grid("? - 2 / - - -"),
            regions=["aab", "aab"],
            stray_borders=[((0, 0), (0, 1))],
            notes="Too easy?\nAsk Zoë.",
            extra=[("source", '"a club"'), ("design", '{"round": [1, 2]}')],
        ),
        setting=Setting("half-turn", "hard", "corner", TOP, LEFT, frozenset({"1", "2"})),
    ),
    Entry(Puzzle("numberlink", grid("1 ? / ? ?"))),
]
BOOK = {"paper": "6x9in", "title": "Zoë's } {", "sections": ["genre"]}


def test_a_document_of_each_version_opens():
    first, second = ((SAVED / f"version-{version}.linkwright").read_bytes() for version in (1, 2))
    assert document.read_document(first) == (ENTRIES[:FIRST_VERSION], {})
    assert document.read_document(second) == (ENTRIES, BOOK)


def test_a_change_to_what_is_saved_needs_a_new_version():
    latest = SAVED / f"version-{document.VERSION}.linkwright"
    assert document.dumps(ENTRIES, BOOK) == latest.read_text(encoding="utf-8")


def test_the_first_version_keeps_fields_that_it_gave_no_meaning():
    record = {"genre": "masyu", "grid": [["w"]], "setting": 3}
    text = json.dumps({"format": "linkwright", "version": 1, "puzzles": [record]})
    (entry,) = document.loads(document.dumps(document.loads(text)))
    assert entry == Entry(Puzzle("masyu", [["w"]], extra=[("setting", "3")]))


def test_the_commands_read_a_document_too():
    readings, book = read_with_book(str(SAVED / "version-2.linkwright"))
    assert [replace(each.puzzle, id="") for each in readings] == [replace(e.puzzle, id="") for e in ENTRIES]
    assert book == BOOK


def test_a_newer_document_is_refused():
    text = '{"format": "linkwright", "version": 99, "puzzles": "in a new shape"}'
    with pytest.raises(PuzzleError, match="newer Linkwright"):
        document.loads(text)
    assert document.is_document(text)
    assert "newer Linkwright" in str(next(read(text)))


def test_a_document_that_was_cut_short_is_refused_whole():
    text = document.dumps(ENTRIES)
    for end in range(1, len(text) - 1, 7):
        with pytest.raises(PuzzleError):
            document.loads(text[:end])


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "old.linkwright"
    path.write_text("old work")
    return path


def test_a_full_disk_leaves_the_old_file(old, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(WriteError, match="no space left on device; the old file is unchanged"):
        document.save(old, ENTRIES)
    assert (old.read_text(), list(old.parent.iterdir())) == ("old work", [old])


def test_an_interrupted_write_leaves_the_old_file(old):
    with pytest.raises(KeyboardInterrupt), replacing(old) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert (old.read_text(), list(old.parent.iterdir())) == ("old work", [old])


@pytest.mark.skipif(os.name == "nt" or os.geteuid() == 0, reason="permissions do not bind this user")
def test_a_read_only_folder_leaves_the_old_file(old):
    old.parent.chmod(0o500)
    with pytest.raises(WriteError, match="permission denied; the old file is unchanged"):
        write_file(old, "new")
    old.parent.chmod(0o700)
    assert old.read_text() == "old work"


@pytest.mark.parametrize(("name", "cause"), [("missing/x", "no such file"), ("", "it is a folder")])
def test_a_bad_path_is_named(tmp_path, name, cause):
    with pytest.raises(WriteError, match=cause):
        write_file(tmp_path / name, "new")


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links and modes")
def test_a_save_follows_a_link_and_keeps_the_mode(old):
    old.chmod(0o640)
    (link := old.with_name("link")).symlink_to(old)
    document.save(link, ENTRIES)
    assert (link.is_symlink(), old.stat().st_mode & 0o777, document.load(old)) == (True, 0o640, ENTRIES)
