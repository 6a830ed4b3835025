import pytest

from linkwright.genres import lattice_of
from linkwright.model import Puzzle
from linkwright_studio.shell.cursor import DIRECTIONS, Cursor


def test_clicks_land_in_the_right_cell_after_zooming_and_scrolling(user, studio):
    user.load(Puzzle.blank("masyu", 12, 12))
    fitted = user.canvas.viewport.scale
    user.keys("Ctrl++", "Ctrl++", "Ctrl++", *["Down", "Right"] * 11)
    assert user.canvas.viewport.scale > 1.8 * fitted
    assert user.canvas.rect().contains(user.point((11, 11)))
    user.click((10, 11))
    assert studio.document.puzzle.tokens() == {(10, 11): "w"}
    user.keys("Ctrl+0")
    assert user.canvas.viewport.scale == fitted


@pytest.mark.parametrize(
    ("genre", "tiling"),
    [*(("slitherlink", tiling) for tiling in ("square", "hexagon", "triangle")), ("numberlink", "hexagon")],
)
def test_the_keyboard_can_follow_every_edge(genre, tiling):
    puzzle = Puzzle(genre, ["#---", "--#-", "----"], tiling=tiling)
    lattice, cursor = lattice_of(puzzle), Cursor(puzzle)
    cursor.on_points = True
    for edge in lattice.edges:
        start, end = map(lattice.place, edge)
        reached = []
        for direction in DIRECTIONS.values():
            cursor.put(start)
            if cursor.move(direction):
                reached.append(cursor.position)
        assert end in reached
