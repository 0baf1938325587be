"""Shares the workers fairly, so that no visitor can hold up the others.

A visitor starts in the quick lane, where a solution gets a short slice of time. One that needs
more, or has had a second in all, moves to workers that run only when a processor is to spare.
"""

import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import ExitStack, suppress
from typing import Generic, TypeVar

import physics
from screening_lab.catalogue.methods import METHODS
from screening_lab.compute import limits
from screening_lab.compute.worker import Answer, Worker

T = TypeVar("T")

SLICE = 0.25
"""Seconds. Any atom or positive ion needs less, by every method but double zeta."""
MEMORY = 120.0
"""For this many seconds, a solution that ran out of time is refused without another try."""
MAX_OPEN_SUBSHELLS = 16
"""For Dirac-Fock. Every pair of one l adds to each step, and past this none was seen to finish."""
_NICENESS = 10
_ELSEWHERE = "The command line and Python have no time limit."


def _awaited(future: Future[T], budget: limits.Budget) -> T:
    while not wait([future], timeout=0.05).done:
        budget.check()
    return future.result()


class Turns(Generic[T]):
    """Lends a few things in order of asking. Of those that are free, the last one used goes."""

    def __init__(self, *things: T) -> None:
        self._free = list(reversed(things))
        self._queue: deque[Future[T]] = deque()
        self._lock = threading.Lock()

    def take(self, budget: limits.Budget) -> T:
        turn: Future[T] = Future()
        with self._lock:
            if self._free:
                return self._free.pop()
            self._queue.append(turn)
        try:
            return _awaited(turn, budget)
        except BaseException:
            if not turn.cancel():
                self.give_back(turn.result())
            raise

    def give_back(self, thing: T) -> None:
        with self._lock:
            while self._queue:
                if (turn := self._queue.popleft()).set_running_or_notify_cancel():
                    turn.set_result(thing)
                    return
            self._free.append(thing)

    def __bool__(self) -> bool:
        """Whether one is free."""
        return bool(self._free)


_QUICK = Worker()
SLOW_WORKERS = Worker(_NICENESS), Worker(_NICENESS, linger=60), Worker(_NICENESS, linger=60)
_SLOW = Turns(*SLOW_WORKERS)
_UNSLICED = Turns(1, 2)
"""Fewer than the slow workers, so that a whole table never waits for long solutions to end."""
_too_long: dict[tuple[physics.Atom, str], float] = {}


def start() -> None:
    """So that the workers are ready for the first visitor."""
    for worker in (_QUICK, SLOW_WORKERS[0]):
        with suppress(OSError, NotImplementedError):
            worker.submit(physics.atom("H"), "slater", 0)


def solve(atom: physics.Atom, method: str) -> physics.Solution:
    """As `physics.solve`, within the budget of `limits.within`. Outside one, it is just that."""
    if (budget := limits.current()) is None:
        return physics.solve(atom, method)
    if (
        method == "dirac-fock"
        and (count := len(atom.configuration.open_shells)) > MAX_OPEN_SUBSHELLS
    ):
        raise limits.TooLong(
            f"{atom.pretty_name} has {count} partly filled subshells here. Dirac-Fock would take "
            f"too long for more than {MAX_OPEN_SUBSHELLS}. {_ELSEWHERE}"
        )
    if time.monotonic() < _too_long.get((atom, method), 0):
        raise _refusal(atom, method)
    budget.check()
    try:
        result = _in_a_worker(atom, method, budget)
    except (OSError, NotImplementedError, BrokenExecutor):  # It cannot start, or has died.
        return physics.solve(atom, method)
    if isinstance(result, Exception):
        raise result
    return result


def _in_a_worker(
    atom: physics.Atom, method: str, budget: limits.Budget
) -> physics.Solution | Exception:
    def ask(worker: Worker, seconds: float, then: Callable[[], None] = lambda: None) -> Answer:
        try:
            future, drop = worker.submit(atom, method, seconds)
        except BaseException:
            then()
            raise
        future.add_done_callback(lambda _: then())
        try:
            answer = _awaited(future, budget)
        finally:
            drop()
        budget.charge(answer.seconds)
        return answer

    def slowly(seconds: float, *, sliced: bool) -> Answer:
        with ExitStack() as borrowed:
            if not sliced:
                borrowed.callback(_UNSLICED.give_back, _UNSLICED.take(budget))
            borrowed.callback(_SLOW.give_back, worker := _SLOW.take(budget))
            return ask(worker, seconds, then=borrowed.pop_all().close)

    if budget.demand < limits.QUICK:
        if result := ask(_QUICK, SLICE).result:
            return result
        budget.demand = max(budget.demand, limits.QUICK)
    elif not _UNSLICED and (result := slowly(SLICE, sliced=True).result):
        return result
    allowed = min(budget.left, limits.seconds())
    if result := slowly(allowed, sliced=False).result:
        return result
    if allowed < 0.7 * limits.seconds():  # The page had spent its time on other things.
        budget.check()
    now = time.monotonic()
    for key in [key for key, until in list(_too_long.items()) if until < now]:
        _too_long.pop(key, None)
    _too_long[atom, method] = now + MEMORY
    return _refusal(atom, method)


def _refusal(atom: physics.Atom, method: str) -> limits.TooLong:
    return limits.TooLong(
        f"{METHODS[method].name} did not finish for {atom.pretty} within this server's time limit "
        f"of {limits.seconds():g} seconds. {_ELSEWHERE}"
    )
