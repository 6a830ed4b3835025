import threading

from linkwright.errors import OutOfBudget
from linkwright_studio.shell import Worker


def until_cancelled(started):
    def work(job):
        started.set()
        while not job.budget.cancelled:
            threading.Event().wait(0.001)
        return "stale"

    return work


def test_the_latest_job_wins_and_reports_on_the_ui_thread(qtbot):
    worker, started, results = Worker(), threading.Event(), []
    worker.start(until_cancelled(started), results.append)
    assert started.wait(30)
    worker.start(
        lambda _: threading.current_thread(), lambda ran: results.extend([ran, threading.current_thread()])
    )
    qtbot.waitUntil(lambda: not worker.busy)
    assert results[0] is not threading.main_thread()
    assert results[1:] == [threading.main_thread()]


def test_a_stopped_job_still_hands_over_what_it_has(qtbot):
    worker, started, results = Worker(), threading.Event(), []
    worker.start(until_cancelled(started), results.append)
    worker.stop()
    qtbot.waitUntil(lambda: results == ["stale"])


def test_running_out_of_memory_is_an_outcome(qtbot):
    def work(_):
        raise MemoryError

    worker, failures = Worker(), []
    worker.start(work, print, on_failed=failures.append)
    qtbot.waitUntil(lambda: not worker.busy)
    assert [(type(each), each.cause) for each in failures] == [(OutOfBudget, "memory")]
