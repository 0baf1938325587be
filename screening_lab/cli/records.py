"""Solutions as the command line writes them: in atomic units, which the headers name."""

import sys
from collections.abc import Sequence

from physics import Atom, Solution
from physics.solution.orbital import orbital_record
from screening_lab import __version__
from screening_lab.catalogue.quantities import MEAN, R_MAX, SIGMA_MEAN, Z_EFF, Z_EFF_MEAN
from screening_lab.export.tables import Cell, Columns, Table

UNITS = {"energy": "hartree", "length": "bohr"}

HEADERS = {
    "orbital": "Orbital",
    "occupation": "Electrons",
    "zeta": "ζ (1/bohr)",
    "sigma": "σ",
    "z_eff": Z_EFF,
    "energy": "ε (hartree)",
    "r_max": f"{R_MAX} (bohr)",
    "sigma_prime": "σ′",
    "sigma_mean": SIGMA_MEAN,
    "z_eff_mean": Z_EFF_MEAN,
}


def describe(atom: Atom, method: str) -> dict[str, Cell]:
    return {
        "species": atom.name,
        "z": atom.z,
        "charge": atom.charge,
        "configuration": str(atom.configuration),
        "term": atom.term_label,
        "method": method,
    }


def as_json(solution: Solution) -> dict[str, object]:
    orbitals = [
        orbital_record(o, mean=True) | {"node_radii": o.nodes} for o in solution.orbitals.values()
    ]
    return {
        **describe(solution.atom, solution.method),
        "energy": solution.energy,
        "virial_ratio": solution.virial_ratio,
        "radius": solution.radius,
        "orbitals": orbitals,
        "warnings": solution.warnings,
        "units": UNITS,
        "version": __version__,
    }


def rows(solutions: Sequence[Solution], *, mean: bool) -> list[dict[str, Cell]]:
    """A row per orbital."""
    return [
        describe(solution.atom, solution.method)
        | {**orbital_record(orbital), "total_energy": solution.energy}
        | {key: getattr(orbital, key) for key in MEAN.values() if mean}
        for solution in solutions
        for orbital in solution.orbitals.values()
    ]


def csv_table(solutions: Sequence[Solution], *, mean: bool) -> Table:
    units = {"zeta": "1/bohr", "mean_inverse_r": "1/bohr", "mean_r2": "bohr^2"}
    units |= {"r_max": "bohr", "mean_r": "bohr", "energy": "hartree", "total_energy": "hartree"}
    every = rows(solutions, mean=mean)
    columns: Columns = {
        f"{key} ({units[key]})" if key in units else key: [row[key] for row in every]
        for key in (every[0] if every else ())
    }
    return Table("orbitals", columns)


def readable_table(solutions: Sequence[Solution], *, species: bool, mean: bool) -> Table:
    every = rows(solutions, mean=mean)
    names = [s.atom.pretty_name for s in solutions for _ in s.orbitals]
    columns: Columns = {"Species": names} if species else {}
    for key, header in HEADERS.items():
        if any(row.get(key) is not None for row in every):
            columns[header] = [row[key] for row in every]
    return Table("orbitals", columns, 4)


def report(atom: Atom, warnings: Sequence[str]) -> None:
    """Print how the atom was read, and then these warnings, on stderr."""
    for text in (*atom.notes, *warnings):
        print(f"warning: {atom.name}: {text}", file=sys.stderr)
