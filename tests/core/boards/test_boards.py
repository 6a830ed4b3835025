from math import dist

import pytest

from linkwright import Graph, Puzzle, PuzzleError
from linkwright.boards import MAX_SIDE, TILINGS, board_of
from linkwright.boards.motions import Motion, moved_cells, orbits, symmetries
from linkwright.model import Model, OneLoop


@pytest.fixture(params=TILINGS)
def board(request):
    return board_of(5, 6, request.param, frozenset({(2, 2), (0, 5)}))


def test_faces_obey_eulers_formula(board):
    for lattice in (board.corners, board.centres):
        pieces = lattice.components(range(len(lattice.edges)))
        assert sum(map(len, pieces)) - len(lattice.edges) + len(lattice.face_edges) == 1 + len(pieces)


def test_every_cell_is_a_face_of_the_corner_lattice(board):
    faces = set(map(frozenset, board.corners.face_edges))
    assert all(frozenset(sides) in faces for sides in board.sides.values())


def test_the_outline_of_a_cell_encloses_one_face(board):
    assert len(board.corners.faces_inside(board.corners.numbered(board.outline([(4, 1)])))) == 1


def test_a_cell_is_found_at_its_centre(board):
    assert [board.tiling.cell_at(board.tiling.centre(cell)) for cell in board.cells] == list(board.cells)


def test_neighbours_are_the_nearest_cells(board):
    centre = board.tiling.centre
    apart = {(p, q): dist(centre(p), centre(q)) for p in board.cells for q in board.cells if p < q}
    nearest = {pair for pair, distance in apart.items() if distance < min(apart.values()) + 1e-6}
    assert set(board.centres.edges) == nearest
    assert {(p, q) for p in board.cells for q in board.neighbours(p) if p < q} == nearest


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_moved_board_keeps_its_distances(board, mirrored):
    landed = moved_cells(board, Motion(board.tiling.turn_degrees, mirrored), list(board.cells))
    centre = board.tiling.centre
    for p in board.cells:
        for q in board.cells:
            assert dist(centre(landed[p]), centre(landed[q])) == pytest.approx(dist(centre(p), centre(q)))


def test_symmetries():
    assert [len(symmetries(board_of(*size))) for size in ((4, 4), (3, 4))] == [8, 4]
    assert orbits(board_of(3, 4), "quarter-turn") is None
    assert orbits(board_of(1, 3), "half-turn") == [((0, 0), (0, 2)), ((0, 1),)]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Puzzle.blank("masyu", MAX_SIDE + 1, 2), "past the limit"),
        (lambda: Puzzle("masyu", []), "at least one row"),
        (lambda: Puzzle("masyu", ["--", "-"]), "row 2 has 1 cells"),
        (lambda: Graph([(1, 1)]), "to itself"),
        (lambda: Graph([(1, 2), (2, 1)]), "repeats"),
    ],
)
def test_faults_are_named(make, cause):
    with pytest.raises(PuzzleError, match=cause):
        make()


def test_the_winding_loop_is_one_loop_through_most_of_the_board(board):
    loop = board.corners.winding_loop
    assert Model(board.corners, OneLoop()).accepts(loop)
    assert len(loop) > 0.7 * len(board.corners.vertices)
