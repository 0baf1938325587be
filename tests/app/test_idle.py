import threading
from types import SimpleNamespace

import pytest
from driver import figures, visit

import physics
from screening_lab.compute import cache, idle
from screening_lab.compute.worker import WORKER

JOBS = [(physics.atom(name), "hartree-fock") for name in ("He", "He-", "Li")]


@pytest.fixture
def solved(monkeypatch):
    """The names of the atoms that reach the worker, with empty caches."""
    names = []

    def solve(atom, method):
        names.append(atom.name)
        return physics.solve(atom, method)

    monkeypatch.setattr(WORKER, "solve", solve)
    monkeypatch.setattr(cache, "SOLUTIONS", cache.SharedCache(2000))
    monkeypatch.setattr(cache, "TABLES", cache.SharedCache(128))
    return names


def fill_undisturbed(jobs):
    idle.fill(jobs, lambda: False, lambda: pytest.fail("There was no visitor to wait for."))


def test_it_waits_for_visitors_between_solutions_and_goes_on_after_a_refusal(solved):
    busy = iter([True, False, False, True, True, False])
    idle.fill(JOBS, lambda: next(busy), lambda: solved.append("pause"))
    assert solved == ["pause", "He", "He-", "pause", "pause", "Li"]


def test_a_visitor_need_not_wait_for_what_a_pause_holds_up(solved):
    busy = iter([False, False, True, False])
    idle.fill(JOBS, lambda: next(busy), lambda: cache.solve(*JOBS[2]))
    assert solved == ["He", "He-"]


def test_it_pushes_nothing_out_of_the_cache(solved, monkeypatch):
    monkeypatch.setattr(cache, "SOLUTIONS", cache.SharedCache(2))
    neon = cache.solve(physics.atom("Ne"), "slater")
    fill_undisturbed(JOBS)
    assert solved == ["He"]
    assert cache.solve(physics.atom("Ne"), "slater") is neon


def test_most_of_the_cache_is_left_to_visitors():
    jobs = list(idle.common_jobs())
    assert len(set(jobs)) == len(jobs) < 0.4 * cache.SOLUTIONS.size


def test_the_papers_first_figure_then_needs_no_solution(solved):
    fill_undisturbed(job for job in idle.common_jobs() if job[1] == "minimal" and job[0].z <= 36)
    assert len(solved) == 36
    assert figures(visit("screening?atom=C"))
    assert len(solved) == 36


@pytest.mark.exhaustive
def test_no_common_whole_table_then_needs_a_solution(solved):
    fill_undisturbed(idle.common_jobs())
    solved.clear()
    for address in (
        *[f"orbital-radii?to=118&method={m}" for m in ("minimal", "hartree-fock", "dirac-fock")],
        "periodic-table?show=ionisation&method=hartree-fock",
        "relativity?view=across&to=118",
    ):
        assert figures(visit(address))
        assert solved == [], address


def test_only_the_work_of_other_threads_counts(monkeypatch):
    now = {"monotonic": 0.0, "process_time": 0.0, "thread_time": 0.0}
    clocks = SimpleNamespace(**{name: lambda name=name: now[name] for name in now})
    monkeypatch.setattr(idle, "time", clocks)
    others = idle.OtherThreads()

    def after(wall, own, visitors):
        for name, step in zip(now, (wall, own + visitors, own), strict=True):
            now[name] += step
        return others.have_worked()

    assert not after(0.05, own=0.02, visitors=0)
    assert after(0.05, own=0.02, visitors=0.01)
    assert after(2, own=0, visitors=0.1)
    assert not after(2, own=0, visitors=0.01)


@pytest.mark.parametrize(("setting", "runs"), [("", True), ("0", False)])
def test_the_switch(monkeypatch, setting, runs):
    calls = []
    monkeypatch.setenv(idle.SWITCH, setting)
    monkeypatch.setattr(WORKER, "start", lambda: calls.append("worker"))
    monkeypatch.setattr(idle, "_run", lambda: calls.append("fill"))
    idle.start()
    for thread in threading.enumerate():
        if thread.name == "idle":
            thread.join()
    assert calls == ["worker", "fill"][: 1 + runs]
