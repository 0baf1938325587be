"""Solves what visitors are likely to ask for, while the server has nothing else to do."""

import os
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress

import physics
from physics.methods import Solver
from physics.solution.orbital import orbital_record
from screening_lab.compute import cache, limits

SWITCH = "SCREENING_LAB_IDLE"
"""Set this variable to 0 for a server that computes only what it is asked for."""
READY = "The common tables are ready."
PAUSE = 2.0
"""Seconds without a visitor before work starts or resumes."""

Task = Callable[..., object]
"""A calculation that is called with one argument, `solver=`."""


class _VisitorArrived(Exception):
    """The solution in hand must make way."""


class _CacheFull(Exception):
    """Any further solution would push a visitor's out of the cache."""


def start(tasks: Iterable[Task]) -> None:
    """Run the tasks in order in the background."""
    if os.environ.get(SWITCH) != "0":
        threading.Thread(target=_run, args=(tasks,), name="idle", daemon=True).start()


def _run(tasks: Iterable[Task]) -> None:
    time.sleep(PAUSE)
    with suppress(_CacheFull, RuntimeError):  # Workers raise RuntimeError as the server closes.
        for task in tasks:
            with suppress(physics.InputError, physics.ConvergenceError, limits.Unfinished):
                task(solver=_solve)
        print(READY, flush=True)


def _solve(atom: physics.Atom, method: str) -> physics.Solution:
    """A visitor who arrives ends the solution at once, and it starts again when they have gone."""
    while True:
        while limits.quiet_for() < PAUSE:
            time.sleep(PAUSE / 4)
        if cache.SOLUTIONS.full:
            raise _CacheFull
        with (
            suppress(_VisitorArrived),
            limits.within(limits.seconds(), _stop_if_visited, visitor=False) as budget,
        ):
            budget.used_this_run = limits.QUICK_SECONDS  # Stay out of the quick lane.
            return cache.solve(atom, method)


def _stop_if_visited() -> None:
    if limits.quiet_for() < PAUSE:
        raise _VisitorArrived


def with_radii(solver: Solver) -> Solver:
    """A solver that also finds the radii, which take as long as the SCF. Orbitals keep them."""

    def solve(atom: physics.Atom, method: str) -> physics.Solution:
        solution = solver(atom, method)
        for orbital in solution.orbitals.values():
            orbital_record(orbital, mean=True)
        return solution

    return solve
