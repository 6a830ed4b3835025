import pytest
from PySide6.QtCore import QRectF

from linkwright.model import Puzzle
from linkwright_studio.painting import DARK, LIGHT, Scene, Viewport, image, inside_cells, pens

TILINGS = ["square", "hexagon", "triangle"]


@pytest.mark.parametrize("tiling", TILINGS)
def test_the_inside_of_an_outline_is_the_cells_that_made_it(tiling):
    board = Puzzle.blank("slitherlink", 4, 5, tiling=tiling).board
    cells = {(0, 0), (1, 1), (1, 2), (2, 4), (3, 2)}
    assert inside_cells(board, board.outline(cells)) == cells


@pytest.mark.parametrize("theme", [LIGHT, DARK])
@pytest.mark.parametrize("ratio", [1, 1.5, 2])
def test_lines_are_crisp_at_any_pixel_ratio(qapp, theme, ratio):
    puzzle = Puzzle.blank("slitherlink", 3, 3)
    picture = image(Scene(puzzle, puzzle.board.outline([(1, 1)])), theme, 211, 203, ratio)
    viewport = Viewport.fitted(puzzle.board, QRectF(0, 0, 211, 203), 1 / ratio)
    start, end = ((viewport.point((x, 1.5)) * ratio).toPoint() for x in (0.5, 2.5))
    colours = {picture.pixelColor(x, start.y()).name() for x in range(start.x(), end.x())}
    assert colours == {theme.paper, theme.line}


def test_many_clues_stamped_at_once_look_like_clues_written_singly(qapp, monkeypatch):
    scene = Scene(Puzzle("yajilin", [["12n"] * 6] * 6))
    stamped = image(scene, LIGHT, 300, 300)
    monkeypatch.setattr(pens, "MANY", 100)
    assert stamped == image(scene, LIGHT, 300, 300)


def test_a_large_board_catches_up_with_its_edits(user):
    user.load(Puzzle.blank("simpleloop", 31, 31))
    user.click((5, 5))
    user.wait(lambda: user.canvas.grab().toImage().pixelColor(user.point((5, 5))).lightness() < 100)
