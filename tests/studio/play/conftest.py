"""Puzzles of every genre and shape, and a player who draws on them."""

from functools import cache

import pytest

from linkwright.generating import Request, generate
from linkwright.genres import lattice_of
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright.solving import solve
from linkwright_studio.shell.tool import edge_middle

BOARDS = {
    "slitherlink": Request("slitherlink", 4, 4, Level.EASY),
    "hexagons": Request("slitherlink", 3, 4, Level.EASY, tiling="hexagon"),
    "triangles": Request("slitherlink", 3, 6, Level.EASY, tiling="triangle"),
    "outline": Request("slitherlink", 5, 5, Level.EASY, removed=frozenset({(0, 0), (2, 2)})),
    "numberlink": Request("numberlink", 5, 5, Level.EASY),
    "hexagon-numberlink": Request("numberlink", 4, 5, Level.EASY, tiling="hexagon"),
    "masyu": Request("masyu", 6, 6, Level.EASY),
    "yajilin": Request("yajilin", 6, 6, Level.EASY),
    "simpleloop": Request("simpleloop", 6, 6, Level.EASY),
}


@cache
def _made(request):
    return generate(request, 1)


@pytest.fixture(params=BOARDS)
def any_puzzle(request):
    return _made(BOARDS[request.param])


@pytest.fixture
def hard_puzzle():
    """It needs a supposition."""
    return Puzzle(
        "slitherlink",
        ["-121----", "---3-2-2", "21--22-3", "--22---1", "2---22--", "1-21--33", "2-1-2---", "----210-"],
    )


@pytest.fixture
def small():
    """Its loop runs round the top row and the middle cell."""
    return Puzzle("slitherlink", ["313", "232", "010"])


class Player:
    def __init__(self, user):
        self.user = user

    def start(self, *puzzles):
        self.user.load(*puzzles)
        self.mode = self.user.mode("Play")
        self.settle()
        return self.mode

    @property
    def marks(self):
        return self.mode.game.marks

    @property
    def lattice(self):
        return lattice_of(self.mode.game.puzzle)

    @property
    def solution(self):
        return solve(self.mode.game.puzzle).solution

    def settle(self):
        self.user.wait(lambda: not self.mode.referee.worker.busy and not self.mode.hints.worker.busy)

    def trace(self, *points, **held):
        self.user.drag(positions=list(map(self.lattice.place, points)), **held)
        self.settle()

    def click_edge(self, edge, **held):
        self.user.click(position=edge_middle(self.lattice, edge), **held)
        self.settle()

    def keys(self, *keys):
        self.user.keys(*keys)
        self.settle()

    def draw(self, edges):
        """One drag for each unbroken line."""
        left = set(edges)
        while left:
            points = [point for edge in left for point in edge]
            path = [min(points, key=lambda point: (points.count(point), point))]
            while edge := next((edge for edge in sorted(left) if path[-1] in edge), None):
                left.remove(edge)
                path.append(edge[edge[0] == path[-1]])
            self.trace(*path)


@pytest.fixture
def player(user):
    return Player(user)
