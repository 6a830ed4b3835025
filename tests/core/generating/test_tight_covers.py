from random import Random

from linkwright import Puzzle, Verdict, solve
from linkwright.generating import Request
from linkwright.generating.path_covers import CoverSearch
from linkwright.generating.request import GENERATIONS
from linkwright.generating.tight_covers import Tightening
from linkwright.kernel.budget import Budget


def test_a_cover_is_called_unique_only_if_it_is():
    request, said = Request("numberlink", 8, 8, "easy", "none"), []
    for seed in range(60):
        search = CoverSearch(request, GENERATIONS["numberlink"].method, Random(seed), Budget())
        if (state := search.fresh()) is None:
            continue
        draft = search.draft(state)
        tightening = Tightening(request.blank.board.centres, Random(seed), Budget())
        said.append(tightening.takes(draft.lines) and tightening.is_unique())
        assert said[-1] == (solve(draft.puzzle).verdict is Verdict.UNIQUE)
    assert set(said) == {True, False}


def test_a_large_cover_that_is_not_steered_is_eased_by_a_cut():
    request = Request("numberlink", 16, 16, "easy", "none", rules=frozenset({"fill"}))
    search = CoverSearch(request, GENERATIONS["numberlink"].method, Random(1), Budget())
    state = search.fresh()
    assert len(search.eased(state, range(len(request.blank.board.centres.edges)))) > len(state)


def test_a_ring_is_not_taken():
    lattice = Puzzle("numberlink", ["--", "--"]).board.centres
    assert not Tightening(lattice, Random(0), Budget()).takes(frozenset(range(4)))
