"""How long a visitor's calculation may take, and when it must make way for another's.

A limit counts processor time, here and in the workers, so that a busy server refuses nothing that a
quiet one would solve. Time on the clock has a limit too, which is `PATIENCE` times as long.
"""

import math
import os
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar

from physics.errors import InputError, quoted
from physics.numerics.checkpoints import watched_by

SETTING = "SCREENING_LAB_SECONDS"
LONG = 6
"""A job that is meant to be long, and has a Stop button, gets this many times the usual limit."""
PATIENCE = 3
QUICK = 1.0
"""Seconds of calculating, after which a visitor makes way for those who have had less."""
_GLANCE = 0.02
"""Seconds between two looks at the clocks."""


def seconds() -> float:
    """The limit for one page, and for any one solution."""
    typed = os.environ.get(SETTING) or "10"
    try:
        if 0 < float(typed) < math.inf:
            return float(typed)
    except ValueError:
        pass
    raise ValueError(f"{SETTING} must be a number of seconds above zero, not {quoted(typed)}.")


class Unfinished(Exception):
    """A calculation was ended early. This says nothing about the atom, and is never a result."""


class TooLong(Unfinished):
    """One solution needs more than the limit, so there is no point in asking again."""


class Budget:
    """The time of one page run, or of one long job within it."""

    def __init__(self, limit: float, waiting: Callable[[], None], outer: "Budget | None") -> None:
        self.limit, self.waiting = limit, waiting
        self.in_workers = 0.0
        self.demand: float = outer.demand if outer else 0.0
        """What this visitor has had from the workers since the page run began."""
        self._began, self._cpu_began = time.monotonic(), time.thread_time()
        self._looked = self._began

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._began

    @property
    def left(self) -> float:
        return self.limit - self.in_workers - (time.thread_time() - self._cpu_began)

    def charge(self, spent: float) -> None:
        self.in_workers += spent
        self.demand += spent

    def check(self) -> None:
        """Raises if the time is up, or if `waiting` does because the visitor has gone."""
        self.waiting()
        if self.left <= 0:
            raise Unfinished(
                f"The calculation was stopped at its time limit of {self.limit:g} seconds. The "
                "atoms that were already solved are kept, so a second try may get further."
            )
        if self.elapsed > PATIENCE * self.limit:
            raise Unfinished(
                "The server is busy with other calculations, so this one was stopped after "
                f"{PATIENCE * self.limit:g} seconds."
            )

    def at_checkpoint(self) -> None:
        """For work inside the server, whose threads all share one processor."""
        if time.monotonic() - self._looked < _GLANCE:
            return
        self.check()
        if time.thread_time() - self._cpu_began > QUICK:
            pause_ends = time.monotonic() + 10 * _GLANCE
            while time.monotonic() < pause_ends and self._holds_up_another():
                time.sleep(_GLANCE)
        self._looked = time.monotonic()

    def _holds_up_another(self) -> bool:
        return any(other is not self and other.elapsed < 2 * QUICK for other in list(_running))

    def excuse(self, inner: "Budget") -> None:
        """Leave out the time of a job that had a limit of its own."""
        self._began += inner.elapsed
        self._cpu_began += time.thread_time() - inner._cpu_began
        self.demand = inner.demand


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)
_running: set[Budget] = set()
_last_visit = -math.inf


def current() -> Budget | None:
    return _current.get()


def quiet_for() -> float:
    """Seconds since the server last worked for a visitor."""
    return 0.0 if _running else time.monotonic() - _last_visit


@contextmanager
def within(
    limit: float, waiting: Callable[[], None] | None = None, *, visitor: bool = True
) -> Iterator[Budget]:
    """Calculations in this block raise `Unfinished` after `limit` seconds.

    `waiting` is called many times a second while they run, and may end them by raising.
    """
    global _last_visit
    outer = current()
    budget = Budget(limit, waiting or (outer.waiting if outer else lambda: None), outer)
    token = _current.set(budget)
    if visitor:
        _running.add(budget)
        _running.discard(outer)
    try:
        with watched_by(budget.at_checkpoint):
            yield budget
    finally:
        _current.reset(token)
        if outer:
            outer.excuse(budget)
            _running.add(outer)
        if visitor:
            _last_visit = time.monotonic()
        _running.discard(budget)


@contextmanager
def shown_by(waiting: Callable[[], None]) -> Iterator[None]:
    """Another `waiting` for this block, under the limit that already applies."""
    with ExitStack() as stack:
        budget = current() or stack.enter_context(within(seconds()))
        stack.callback(setattr, budget, "waiting", budget.waiting)
        budget.waiting = waiting
        yield


@contextmanager
def reading() -> Iterator[None]:
    """Around the reading of typed text, which takes a calculation if it names parent terms.

    Such text is read twice, by its box and by the page, so each gets half of the limit.
    """
    try:
        with within(seconds() / 2):
            yield
    except Unfinished:
        raise InputError(
            "Finding the state with these parent terms takes longer than this server allows. "
            "Give the term with its number instead, as in 3P(2)."
        ) from None
