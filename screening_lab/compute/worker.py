"""A second process for long runs of solutions.

numpy gives up the interpreter's lock at every small product, so beside many visitors' pages a
solution can take a hundred times longer. `multiprocessing` is not used, because its child would
import Streamlit's current page as the main module, and would outlive a server that is killed.
"""

import atexit
import pickle
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import IO

import physics


class Worker:
    """Solves one atom at a time, and ends when its input closes."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.Lock()

    @property
    def busy(self) -> bool:
        return self._lock.locked()

    def solve(self, atom: physics.Atom, method: str) -> physics.Solution:
        """As `physics.solve`, which also stands in if the process cannot start or has died."""
        answer: physics.Solution | Exception | None = None
        with self._lock:
            try:
                requests, answers = self.start()
                pickle.dump((atom, method), requests)
                requests.flush()
                answer = pickle.load(answers)
            except (OSError, EOFError, pickle.UnpicklingError):
                self.stop()
        if isinstance(answer, Exception):
            raise answer
        return answer or physics.solve(atom, method)

    def start(self) -> tuple[IO[bytes], IO[bytes]]:
        """The pipes to and from the process."""
        if self._process is None:
            self._process = subprocess.Popen(
                [sys.executable, "-m", __name__],
                cwd=Path(__file__).parent.parent,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
            )
        assert self._process.stdin and self._process.stdout
        return self._process.stdin, self._process.stdout

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()


WORKER = Worker()
atexit.register(WORKER.stop)


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server.
    with suppress(EOFError, BrokenPipeError):
        while True:
            atom, method = pickle.load(sys.stdin.buffer)
            answer: physics.Solution | Exception
            try:
                answer = physics.solve(atom, method)
            except (physics.InputError, physics.ConvergenceError) as refusal:
                answer = refusal
            pickle.dump(answer, sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve()
