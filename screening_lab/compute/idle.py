"""Solves what visitors are likely to ask for, while the server has nothing else to do."""

import os
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress

import physics
from physics.methods import Solver
from physics.solution.records import orbital_record
from screening_lab.compute import cache, limits

SWITCH = "SCREENING_LAB_IDLE"
"""Set this variable to 0 for a server that computes only what it is asked for."""
READY = "The common tables are ready."
PAUSE = 2.0
"""Seconds without a visitor before work starts or resumes."""

Task = Callable[[Solver], object]


class _Visited(Exception):
    pass


class _NoRoom(Exception):
    pass


def start(tasks: Iterable[Task]) -> None:
    if os.environ.get(SWITCH) != "0":
        threading.Thread(target=_run, args=(tasks,), name="idle", daemon=True).start()


def _run(tasks: Iterable[Task]) -> None:
    time.sleep(PAUSE)
    with suppress(_NoRoom, RuntimeError):  # The latter from the workers, if the server is closing.
        for task in tasks:
            with suppress(physics.InputError, physics.ConvergenceError, limits.Unfinished):
                task(_solve)
        print(READY, flush=True)


def _solve(atom: physics.Atom, method: str) -> physics.Solution:
    """A visitor who arrives ends the solution at once, and it starts again when they have gone."""
    while True:
        while limits.quiet_for() < PAUSE:
            time.sleep(PAUSE / 4)
        if cache.SOLUTIONS.full:
            raise _NoRoom
        with suppress(_Visited), limits.within(limits.seconds(), _yield, visitor=False) as budget:
            budget.demand = limits.QUICK  # Which keeps it out of the quick lane.
            return cache.solve(atom, method)


def _yield() -> None:
    if limits.quiet_for() < PAUSE:
        raise _Visited


def with_radii(solver: Solver) -> Solver:
    """An orbital keeps the radii that are found here, which take as long as its solution."""

    def solve(atom: physics.Atom, method: str) -> physics.Solution:
        solution = solver(atom, method)
        for orbital in solution.orbitals.values():
            orbital_record(orbital, mean=True)
        return solution

    return solve
