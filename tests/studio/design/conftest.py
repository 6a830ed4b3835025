import pytest

from linkwright import Puzzle


@pytest.fixture
def design(user):
    """Opens the Design mode on a puzzle, or on a blank board."""

    def open_on(puzzle, *size, **options):
        user.load(puzzle if isinstance(puzzle, Puzzle) else Puzzle.blank(puzzle, *size, **options))
        return user.mode("Design")

    return open_on
