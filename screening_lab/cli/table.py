"""`screening-lab table`: a row per orbital for many species."""

import argparse
import json
import re
import sys

import physics
from physics.errors import quoted
from physics.methods import method_name
from screening_lab.cli import records
from screening_lab.cli.progress import ReportingSolver
from screening_lab.export.tables import to_csv, to_latex


def expand(word: str, filling: str) -> list[physics.Atom]:
    """A range such as 2-36 or Li-Ne, or else one species: 'O-2' and 'O2-' are ions."""
    ends = re.fullmatch(r"([0-9]+)[-–]([0-9]+)|([A-Za-z]+)[-–]([A-Za-z]+)", word.strip())
    if not ends:
        return [physics.atom(word, filling=filling)]
    first, last = (physics.atom(end).z for end in ends.groups() if end)
    if first > last:
        raise physics.InputError("The range runs backwards.")
    return [physics.atom(z, filling=filling) for z in range(first, last + 1)]


def run(options: argparse.Namespace) -> int:
    method, failures = method_name(options.method), 0

    def failed(prefix: str, error: Exception) -> None:
        nonlocal failures
        failures += 1
        print(f"screening-lab: {prefix}{error}", file=sys.stderr)

    atoms = []
    for word in options.species:
        try:
            atoms += expand(word, options.filling)
        except physics.InputError as error:
            failed("" if quoted(word) in str(error) else f"{quoted(word)}: ", error)
    solver, solutions = ReportingSolver(len(atoms)), []
    for atom in atoms:
        try:
            solutions.append(solver(atom, method))
        except (physics.InputError, physics.ConvergenceError) as error:
            failed(f"{atom.name}: ", error)
        else:
            records.report_warnings(solutions[-1])
    if options.format == "json":
        print(json.dumps(records.rows(solutions, mean=True), indent=2))
    elif solutions and options.format == "latex":
        print(to_latex(records.readable_table(solutions, species=True, mean=options.mean)), end="")
    elif solutions:
        print(to_csv(records.csv_table(solutions, mean=options.mean), for_excel=False), end="")
    return 1 if failures else 0
