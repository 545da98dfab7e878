import sys

import pytest

from benchmarks import measuring, peer
from benchmarks.measuring import WORK, Cost, Failed, per_item, run
from exgen import load_set

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no wait4.")


def test_the_work_is_one_problem_and_six():
    assert [len(load_set(WORK / f"{name}.yaml").places) for name in ("one-problem", "six-problems")] == [1, 6]


def test_start_up_is_not_counted_in_the_cost_of_an_item():
    # 3 s to start, then 0.5 s by the clock and 0.25 s of CPU for each item
    cost = per_item(lambda count: Cost(3 + count / 2, 3 + count / 4, 40 + count), count=9)
    assert cost == Cost(0.5, 0.25, 49)


def test_a_command_that_fails_gives_no_figure():
    with pytest.raises(Failed, match="No such command 'nonsense'"):
        measuring.exgen("nonsense")


def test_peak_memory_is_in_megabytes():
    resting = run(sys.executable, "-c", "pass").memory  # which may be this process's own size
    size = round(resting) + 100
    assert size < run(sys.executable, "-c", f"b'x' * {size}_000_000").memory < size + 50


def test_without_r_there_is_no_peer(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert peer.fastest_route(peer.MOODLE_VARIANT) is None
