"""The `screening-lab` command. Each subcommand is imported only when it runs."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path


class CommandError(Exception):
    """A failure that the user can mend, reported without a traceback."""


def require_folder(path: Path) -> None:
    """Refuse a file that has no folder to go into, before anything is calculated for it."""
    if not path.parent.is_dir():
        raise CommandError(f"There is no folder {path.parent} to write into.")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or the program's own, and return the exit status."""
    try:
        return _run(arguments)
    except KeyboardInterrupt:
        return 130


def _run(arguments: Sequence[str] | None) -> int:
    # These imports take a second, and are made here so that Ctrl+C during them is caught too.
    from physics import ConvergenceError, InputError
    from screening_lab.cli.arguments import parser
    from screening_lab.cli.flags import refuse

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # Windows pipes cannot take σ.
    options = parser().parse_args(arguments)
    command = import_module(f"screening_lab.cli.{options.command or 'serve'}")
    try:
        if options.command:
            refuse(options, "port host no-browser", f"on {options.command}, which starts no server")
        status: int = command.run(options)
        sys.stdout.flush()
    except BrokenPipeError:  # As in `screening-lab table 1-118 | head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (InputError, ConvergenceError, CommandError, OSError) as error:
        print(f"screening-lab: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    return status
