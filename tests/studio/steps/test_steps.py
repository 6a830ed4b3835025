import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from linkwright.model import Puzzle
from linkwright.play import grade
from linkwright.solving import solve
from linkwright_studio.steps.effort_chart import peaks


def watch(user, puzzle):
    user.load(puzzle)
    mode = user.mode("Steps")
    user.wait(lambda: not mode.worker.busy)
    return mode


@pytest.mark.parametrize("any_puzzle", ["slitherlink", "hexagons", "numberlink", "yajilin"], indirect=True)
def test_the_replay_runs_both_ways(user, any_puzzle):
    mode = watch(user, any_puzzle)

    def shown():
        return user.canvas.scene, mode.transport.sentence.text()

    seen = [shown()]
    while mode.transport.controls["next"].isEnabled():
        user.press("Next")
        seen.append(shown())
    assert len(seen) >= len(mode.explanation.steps) + 2
    assert not seen[0][0].lines and seen[-1][0].lines == solve(any_puzzle).solution
    for before in reversed(seen[:-1]):
        user.press("Back")
        assert shown() == before
    assert not mode.transport.controls["back"].isEnabled()


def test_list_slider_and_board_follow_each_other(user, small):
    mode = watch(user, small)
    steps, slider = mode.explanation.steps, mode.transport.slider
    third = mode.list.visualRect(mode.list.model().index(2)).center()
    QTest.mouseClick(mode.list.viewport(), Qt.MouseButton.LeftButton, pos=third)
    assert slider.value() == 3 and mode.transport.sentence.text().startswith(steps[2].text)
    QTest.keyClick(slider, Qt.Key.Key_Home)
    QTest.keyClick(slider, Qt.Key.Key_Right)
    assert mode.list.currentIndex().row() == 0
    assert set(user.canvas.scene.tints) == steps[0].reasons.cells != set()
    user.canvas.setFocus()
    user.keys("End")
    user.sees("THE END")


def test_it_plays_to_the_end_and_pauses(user, small):
    mode = watch(user, small)
    user.keys("Space")
    assert mode.replay.playing and mode.replay.number == 1
    user.press("Pause")
    assert not mode.replay.playing
    mode.transport.speed.setCurrentText("Fast")
    user.keys("P")
    user.wait(lambda: not mode.replay.playing)
    assert user.canvas.scene.lines == solve(small).solution


def test_a_supposition_is_followed_to_its_contradiction(user, hard_puzzle):
    mode = watch(user, hard_puzzle)
    number, step = next((n, step) for n, step in enumerate(mode.explanation.steps, 1) if step.chain)
    mode.transport.slider.setValue(number - 1)
    before, told = mode.replay.marks, []
    user.keys("Right")
    while not mode.replay.concluded:
        assert user.canvas.scene.lines == before.lines
        told.append(mode.replay.captions[mode.replay.told])
        user.keys("Right")
    assert [moment.step for moment in told if moment.step in step.chain] == list(step.chain)
    assert told[-1].contradiction
    assert mode.replay.marks == before.after(step)


def test_difficulty_chart_and_hard_spots(user, hard_puzzle):
    mode, graded = watch(user, hard_puzzle), grade(hard_puzzle)
    assert {graded.level.capitalize(), f"Score {graded.score:.1f}"} <= set(user.texts())
    assert not user.canvas.scene.tints
    user.press("Hard spots")
    assert set(user.canvas.scene.tints) == set(graded.hard_spots) != set()
    hardest = graded.efforts.index(max(graded.efforts))
    x = round((hardest + 0.5) / len(graded.efforts) * mode.chart.width())
    QTest.mouseClick(mode.chart, Qt.MouseButton.LeftButton, pos=QPoint(x, 10))
    assert mode.replay.number == hardest + 1
    user.keys("Home", "N")
    assert mode.replay.step.level == graded.level


def test_a_crowded_chart_keeps_its_peaks():
    assert peaks([1, 1, 9, 1, 1, 1, 1, 5], 2) == [2, 7]
    assert peaks([], 10) == []


def test_drafts_are_not_graded(user):
    mode = watch(user, Puzzle("slitherlink", ["?-", "--"]))
    user.sees("Not graded")
    user.sees("Make it unique in Edit or Design")
    assert not mode.chart.isVisible() and not mode.list.isVisible()
    user.load(Puzzle("numberlink", ["1-2", "--2"]))
    user.sees("has no partner")


def test_routine_moves_are_folded_until_they_are_asked_for(user, hard_puzzle):
    mode = watch(user, hard_puzzle)
    ideas = mode.explanation.steps
    assert mode.list.model().rowCount() == len(ideas)
    user.press("Routine moves")
    moves = mode.replay.steps
    assert (
        mode.list.model().rowCount() == len(ideas) + sum(len(step.follow_ups) for step in ideas) > len(ideas)
    )
    assert sorted(edge for step in moves for edge in step.lines) == sorted(solve(hard_puzzle).solution)
