from pathlib import Path

import pytest

from linkwright.formats.document import Progress
from linkwright.model import Puzzle
from linkwright_studio.shell.document import Document

BLANK = Puzzle.blank("slitherlink", 2, 2)
CLUED = BLANK.with_tokens({(0, 0): "3"})


@pytest.fixture
def document(qapp):
    return Document(BLANK)


@pytest.mark.parametrize(
    "change", [lambda d: d.edit(CLUED, "Edit"), lambda d: d.set_progress(Progress(seconds=3))]
)
def test_a_change_made_during_a_save_is_still_unsaved(document, change):
    snapshot = document.snapshot()
    change(document)
    document.mark_saved(Path("a"), snapshot)
    assert document.modified
    document.mark_saved(Path("a"), document.snapshot())
    assert not document.modified


def test_an_edit_sets_play_aside_and_undo_brings_it_back(document):
    document.set_progress(played := Progress(seconds=3))
    document.edit(CLUED, "Edit")
    assert document.entries()[0].progress is None
    document.undo_stack.undo()
    assert document.entries()[0].progress == played
