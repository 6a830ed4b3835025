"""A player who draws on the board."""

import pytest

from linkwright.genres import lattice_of
from linkwright.solving import solve
from linkwright_studio.shell.tool import edge_middle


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
        self.user.wait(lambda: not self.mode.rule_checker.worker.busy and not self.mode.hints.worker.busy)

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
