import contextlib
import multiprocessing
import threading
from concurrent.futures import ThreadPoolExecutor

import fairseed
import pytest

ENDLESS = {"k": 20, "accuracy": 0.0001, "work_limit": 1000}


@pytest.fixture(scope="module")
def large():
    return fairseed.generate(barabasi_albert={"node_count": 3000}, probability=0.2)


def test_progress_comes_on_the_calling_thread_and_can_stop_the_call(large):
    seen = []

    def progress(phase, fraction):
        seen.append((threading.current_thread(), bool(phase), 0 <= fraction <= 1))
        return len(seen) == 3

    with contextlib.suppress(fairseed.CancelledError):
        assert fairseed.solve(large, **ENDLESS, progress=progress).termination == "cancelled"
    assert len(seen) >= 3 and set(seen) == {(threading.current_thread(), True, True)}


def test_an_error_in_the_progress_function_is_raised_and_leaves_no_thread(large):
    before = threading.active_count()
    with pytest.raises(ZeroDivisionError):
        fairseed.solve(large, **ENDLESS, progress=lambda phase, fraction: 1 / 0)
    assert threading.active_count() == before


def test_the_progress_line_is_shown_and_wiped(large, capsys):
    with contextlib.suppress(fairseed.CancelledError):
        fairseed.solve(large, **ENDLESS, time_limit=0.3, progress=True)
    shown = capsys.readouterr().err
    assert "% " in shown and shown.endswith(" \r")


def solved(network):
    return fairseed.solve(network, k=2, accuracy=0.05, threads=2)


def test_threads_share_a_network(blocks, solution):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(solved, [blocks] * 4)) == [solution] * 4


def test_works_after_a_fork(blocks, solution):
    assert solved(blocks) == solution
    fork = multiprocessing.get_context("fork")
    results = fork.Queue()
    child = fork.Process(target=lambda: results.put(solved(blocks)))
    child.start()
    assert results.get(timeout=120) == solution
    child.join()
    assert solved(blocks) == solution
