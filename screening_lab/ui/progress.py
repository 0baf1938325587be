"""Long calculations: shared by all visitors, behind a progress bar while they run."""

import time
from collections.abc import Callable, Hashable
from typing import TypeVar

import pandas as pd
import streamlit as st

import physics
from physics.methods import Solver
from screening_lab.catalogue import methods
from screening_lab.catalogue.methods import METHODS
from screening_lab.compute import cache, whole_tables
from screening_lab.compute.worker import WORKER

T = TypeVar("T")

_done: dict[Hashable, float] = {}
"""How far each running calculation is, so that those who wait for it see the same bar."""


def shared(key: Hashable, text: str, solutions: int, compute: Callable[[Solver], T]) -> T:
    """The result of `compute`, which calls its solver about `solutions` times."""
    slot = st.empty()
    drawn = time.monotonic()

    def draw() -> None:
        nonlocal drawn
        if time.monotonic() - drawn > 0.15:
            slot.progress(min(_done.get(key, 0.0), 1.0), text=f"{text}…")
            drawn = time.monotonic()

    def solver(atom: physics.Atom, method: str) -> physics.Solution:
        draw()
        _done[key] += 1 / solutions
        return cache.solve(atom, method, WORKER.solve)

    def run() -> T:
        _done[key] = 0.0
        try:
            with st.spinner("Computing…", show_time=True):  # Also for steps that solve nothing.
                return compute(solver)
        finally:
            _done.pop(key, None)

    try:
        return cache.TABLES.get(key, run, waiting=draw)
    finally:
        slot.empty()


def whole_table(method: str, last: int, filling: str = "aufbau") -> pd.DataFrame:
    last = methods.last_z(method, last)
    return shared(
        ("whole table", method, last, filling),
        f"{METHODS[method].name}: solving {last} atoms, once for all visitors",
        last,
        lambda solver: whole_tables.whole_table(method, last, filling, solver),
    )
