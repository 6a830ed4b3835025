import json
import os
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice
from types import SimpleNamespace

import pytest

from linkwright import Budget, OutOfBudget
from linkwright.batch import BatchError, in_order
from linkwright.genres import genre_named
from linkwright_studio.cli import main


@pytest.mark.parametrize("jobs", [1, 3])
def test_results_keep_their_order_and_come_lazily(jobs):
    assert list(islice(in_order(hex, count(), jobs), 500)) == list(map(hex, range(500)))


def test_a_fault_comes_after_the_results_before_it():
    results = in_order(genre_named, ["masyu", "yajilin", "sudoku", "masyu"], 2)
    assert [genre.name for genre in islice(results, 2)] == ["masyu", "yajilin"]
    with pytest.raises(ValueError, match="unknown genre"):
        next(results)


def test_cancelling_stops_busy_workers():
    budget = Budget()
    results = in_order(time.sleep, [0, 600, 600], 2, budget=budget)
    next(results)
    budget.cancel()
    with pytest.raises(OutOfBudget):
        next(results)


def test_a_dead_worker_is_an_error_of_our_own():
    with pytest.raises(BatchError, match="died"):
        list(in_order(os._exit, [1, 1], 2))


def test_windows_gets_no_more_workers_than_it_can_wait_on(monkeypatch):
    sizes = []

    class Pool(ThreadPoolExecutor):
        def __init__(self, workers, *_):
            super().__init__(1)
            sizes.append(workers)
            self._processes = {}

    monkeypatch.setattr("concurrent.futures.ProcessPoolExecutor", Pool)
    monkeypatch.setattr("linkwright.batch.sys", SimpleNamespace(platform="win32"))
    assert (list(in_order(hex, [1, 2], 128)), sizes) == (["0x1", "0x2"], [61])


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, silence_logs=50
    ) as cluster:
        yield cluster


@pytest.fixture
def output_of(capsys):
    def output_of(*arguments):
        assert main([*map(str, arguments), "--json"]) == 0
        return capsys.readouterr().out

    return output_of


def test_a_cluster_generates_solves_and_grades_as_this_machine_does(cluster, output_of, tmp_path):
    remotely, locally = ("--scheduler", cluster.scheduler_address), ("--jobs", 1)
    request = ("generate", "slitherlink", "5x5", "--level", "easy", "--number", 6, "--seed", 1)
    (path := tmp_path / "made.jsonl").write_text(output_of(*request, *remotely))
    assert path.read_text() == output_of(*request, *locally)
    for command in ("solve", "grade"):
        answers = output_of(command, path, *remotely)
        assert answers == output_of(command, path, *locally)
        assert len(list(map(json.loads, answers.splitlines()))) == 6


def test_a_worker_lost_midway_costs_no_result(cluster, tmp_path):
    def square(number):
        if number == 20 and not (tmp_path / "lost").exists():
            (tmp_path / "lost").touch()
            os._exit(1)
        return number * number

    squares = list(in_order(square, range(60), scheduler=cluster.scheduler_address))
    assert (tmp_path / "lost").exists()
    assert squares == [number * number for number in range(60)]


def test_a_scheduler_that_does_not_answer_is_named(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("linkwright.batch.CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(BatchError, match=address):
            list(in_order(hex, [1], scheduler=address))
