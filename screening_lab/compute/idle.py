"""Solves the common whole tables while the server has nothing else to do."""

import os
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress

import physics
from physics.atoms.elements import MAX_Z
from physics.atoms.families import neutral_atoms
from physics.methods.dirac_fock import averaged, is_its_average
from physics.solution.records import orbital_record
from screening_lab.compute import cache
from screening_lab.compute.worker import WORKER

SWITCH = "SCREENING_LAB_IDLE"
"""Set this variable to 0 for a server that computes only what it is asked for."""

PAUSE = 2.0
"""Seconds of quiet before work starts or resumes."""
BUSY_SHARE = 0.03
"""Of one core. A server that only waits uses less, and one that draws a page far more."""

Job = tuple[physics.Atom, str]


def start() -> None:
    """Start the worker, so that it is ready for the first visitor, and keep it occupied."""
    with suppress(OSError):
        WORKER.start()
    if os.environ.get(SWITCH) != "0":
        threading.Thread(target=_run, name="idle", daemon=True).start()


def _run() -> None:
    time.sleep(PAUSE)
    visitors = OtherThreads()
    fill(common_jobs(), lambda: visitors.have_worked() or WORKER.busy, lambda: time.sleep(PAUSE))


def common_jobs() -> Iterator[Job]:
    """What the curves, the periodic table, Trends and Relativity need, the likeliest first."""
    regular, observed = (neutral_atoms(MAX_Z, filling) for filling in ("aufbau", "observed"))
    averages = [atom if is_its_average(atom) else averaged(atom) for atom in observed]
    cations = [physics.atom(z, charge=1) for z in range(2, MAX_Z + 1)]
    for method, atoms in (
        ("minimal", regular),
        ("hartree-fock", regular + observed + cations + averages),
        ("dirac-fock", averages + regular),
    ):
        yield from ((atom, method) for atom in dict.fromkeys(atoms))


def fill(jobs: Iterable[Job], is_busy: Callable[[], bool], pause: Callable[[], None]) -> None:
    """One solution at a time, so that a visitor waits for one at most, and loses none."""
    for atom, method in jobs:
        while is_busy():
            pause()
        if cache.SOLUTIONS.full:
            return
        with suppress(physics.InputError, physics.ConvergenceError):
            for orbital in cache.solve(atom, method, WORKER.solve).orbitals.values():
                orbital_record(orbital, mean=True)  # An orbital keeps the radii that this finds.


class OtherThreads:
    """Tells from the CPU time of the process whether it works for anyone but the calling thread."""

    def __init__(self) -> None:
        self._last = self._clocks()

    def have_worked(self) -> bool:
        """Since the last call."""
        (wall, cpu), self._last = self._last, self._clocks()
        return self._last[1] - cpu > BUSY_SHARE * (self._last[0] - wall) + 1e-3

    @staticmethod
    def _clocks() -> tuple[float, float]:
        return time.monotonic(), time.process_time() - time.thread_time()
