"""Results that all visitors share: bounded in number, and computed once however many ask."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import physics
from physics.methods import Solver

T = TypeVar("T")


@dataclass
class _Slot:
    lock: threading.Lock = field(default_factory=threading.Lock)
    filled: bool = False
    value: Any = None
    refusal: tuple[type[Exception], str] | None = None


class SharedCache:
    """The most recently used results. A refusal is a result too, and is raised again."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._slots: OrderedDict[Hashable, _Slot] = OrderedDict()
        self._lock = threading.Lock()

    def __len__(self) -> int:
        return len(self._slots)

    @property
    def full(self) -> bool:
        return len(self) >= self.size

    def get(
        self, key: Hashable, compute: Callable[[], T], waiting: Callable[[], None] | None = None
    ) -> T:
        """`waiting` is called now and then while another thread computes the same key."""
        with self._lock:
            slot = self._slots.setdefault(key, _Slot())
            self._slots.move_to_end(key)
            while len(self._slots) > self.size:
                self._slots.popitem(last=False)
        while not slot.lock.acquire(timeout=0.25):
            if waiting:
                waiting()
        try:
            if not slot.filled:
                try:
                    slot.value = compute()
                except (physics.InputError, physics.ConvergenceError) as error:
                    slot.refusal = type(error), str(error)  # Not the traceback, which holds arrays.
                slot.filled = True
        finally:
            slot.lock.release()
        if slot.refusal:
            raise slot.refusal[0](slot.refusal[1])
        value: T = slot.value
        return value


SOLUTIONS = SharedCache(2000)
TABLES = SharedCache(128)
"""Whole-table curves, and whatever else takes many solutions."""


def solve(atom: physics.Atom, method: str, solver: Solver = physics.solve) -> physics.Solution:
    return SOLUTIONS.get((atom, method), lambda: solver(atom, method))


def solve_all(
    atom: physics.Atom, methods: Iterable[str]
) -> tuple[dict[str, physics.Solution], dict[str, str]]:
    """The solution by each method that applies, and the reason for each that does not."""
    solutions, refusals = {}, {}
    for method in methods:
        try:
            solutions[method] = solve(atom, method)
        except (physics.InputError, physics.ConvergenceError) as refusal:
            refusals[method] = str(refusal)
    return solutions, refusals
