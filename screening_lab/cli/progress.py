"""Progress on stderr, for runs that take more than a moment."""

import sys
import time

import physics


class ReportingSolver:
    """Calls `physics.solve`, and says how far the run is."""

    def __init__(self, total: int | None) -> None:
        self._total, self._done = total, 0
        self._last = time.monotonic()

    def __call__(self, atom: physics.Atom, method: str) -> physics.Solution:
        self._done += 1
        in_place = sys.stderr.isatty()
        if time.monotonic() - self._last > (0.2 if in_place else 0.5):
            self._last = time.monotonic()
            count = f" ({self._done} of {self._total})" if self._total else ""
            line = f"solving {atom.name}{count}"
            print(f"{line:32}\r" if in_place else f"{line}\n", end="", file=sys.stderr, flush=True)
        return physics.solve(atom, method)
