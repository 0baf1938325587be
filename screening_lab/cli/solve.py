"""`screening-lab solve`: one atom or ion."""

import argparse
import json
import sys

import physics
from screening_lab.catalogue.methods import METHODS
from screening_lab.cli import records
from screening_lab.export.tables import to_csv, to_text


def run(options: argparse.Namespace) -> int:
    atom = physics.atom(
        options.atom, configuration=options.config, term=options.term, filling=options.filling
    )
    solution = physics.solve(atom, options.method)
    records.report_warnings(solution)
    if options.format == "json":
        print(json.dumps(records.as_json(solution), indent=2))
    elif options.format == "csv":
        print(to_csv(records.csv_table([solution], mean=options.mean), for_excel=False), end="")
    else:
        print(f"{atom}, {solution.method}")
        print(f"E = {solution.energy:.6f} hartree, -V/T = {solution.virial_ratio:.6f}\n")
        print(to_text(records.readable_table([solution], species=False, mean=options.mean)))
        if not options.mean and not METHODS[solution.method].has_exponents:
            print("Add --mean for this method's screening constants.", file=sys.stderr)
    return 0
