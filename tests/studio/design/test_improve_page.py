import pytest
from PySide6.QtWidgets import QPushButton

from linkwright import Puzzle, Verdict, solve
from linkwright.design import Goal, fully_clued, minimize, redundant_clues


def comb(side):
    blank = Puzzle.blank("slitherlink", side, side)
    return fully_clued(
        blank, blank.board.outline((r, c) for r, c in blank.board.cells if not r or c % 3 == 0)
    )


def test_spare_clues_are_marked_and_dropped_by_a_click(user, design):
    design(full := comb(4))
    user.press("Improve")
    spare = redundant_clues(full)
    user.sees(f"{len(spare)} spare clues")
    assert user.canvas.scene.tints.keys() == spare
    user.click(min(spare))
    assert user.studio.document.puzzle == full.with_tokens({min(spare): "-"})


@pytest.mark.parametrize(
    ("text", "goal"), [("Minimal", "minimal"), ("Fewest", "minimum"), ("Hardest", "hardest")]
)
def test_trimming_is_one_undoable_step(user, design, text, goal):
    design(full := comb(4))
    user.press("Improve")
    user.sees("spare clues")
    user.press(text)
    user.sees(f"{len(minimize(full, goal).chosen)} clues kept. Proved")
    user.sees("No spare clue")
    with pytest.raises(AssertionError, match="no button"):
        user.press(text)
    assert solve(user.studio.document.puzzle).solutions == solve(full).solutions
    user.keys("Ctrl+Z")
    assert user.studio.document.puzzle == full


def test_a_pinned_clue_is_kept(user, design):
    design(full := comb(4))
    dropped = min(full.tokens().keys() - minimize(full, Goal.MINIMAL).chosen)
    user.press("Improve")
    user.sees("spare clues")
    user.click(dropped, right=True)
    user.press("Minimal")
    user.sees("clues kept. Proved")
    assert user.studio.document.puzzle[dropped] == full[dropped]


def test_a_stopped_search_gives_its_best_and_claims_no_proof(user, design):
    mode = design(full := comb(16))
    user.press("Improve")
    user.sees("spare clues")
    user.press("Fewest")
    user.sees("Stop to take it")
    user.wait(lambda: "Stop" in [b.text() for b in mode.improving.findChildren(QPushButton) if b.isVisible()])
    user.press("Stop", mode.improving)
    user.sees("not proved the best")
    trimmed = user.studio.document.puzzle
    assert len(trimmed.tokens()) < 256
    assert solve(trimmed).solutions == solve(full).solutions


def test_the_chosen_solution_of_a_draft_is_made_the_only_one(user, design):
    design(Puzzle("slitherlink", ["3--", "---", "--2"]))
    user.press("Improve")
    user.verdict()
    first = user.canvas.scene.lines
    user.keys("]", "]")
    user.sees("Solution 3")
    chosen = user.canvas.scene.lines
    user.press("Add the Fewest Clues")
    user.sees("added. Proved")
    assert solve(user.studio.document.puzzle).solutions == (chosen,) != (first,)


@pytest.mark.parametrize(
    ("draft", "cure"),
    [
        (Puzzle.blank("simpleloop", 4, 4), "Add the Fewest Blocks"),
        (Puzzle.blank("simpleloop", 3, 5), "Add the Fewest Blocks"),
        (Puzzle("numberlink", ["1----1", "------"]), "Add the Fewest Pairs"),
    ],
)
def test_genres_without_clues_get_blocks_or_splits(user, design, draft, cure):
    design(draft)
    user.press("Improve")
    assert user.verdict() is not Verdict.UNIQUE
    user.press(cure)
    user.sees("added.")
    assert user.verdict() is Verdict.UNIQUE


def test_when_the_chosen_solution_cannot_be_kept_another_is_found(user, design):
    design("masyu", 4, 4)
    user.press("Improve")
    user.verdict()
    while len(user.canvas.scene.lines) != 4:  # no pearl fits on the smallest loop
        page = user.canvas.scene.lines
        user.keys("]")
        user.wait(lambda before=page: user.canvas.scene.lines != before)
    user.press("Add the Fewest Clues")
    user.sees("That cannot be done")
    user.press("Make It Unique in Edit")
    assert user.window.workspace.mode_title == "Edit"
