"""What relativity changes: Dirac-Fock against Hartree-Fock, both for the configuration average."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import pandas as pd

from physics.atoms import Atom
from physics.methods import Solver, solve
from physics.methods.dirac_fock import averaged
from physics.solution import Solution
from physics.solution.result import by_subshell


class Pair(NamedTuple):
    """One configuration solved without relativity, and with it."""

    without: Solution
    dirac: Solution

    def ratio(self, label: str) -> float:
        """The subshell's mean radius with relativity, divided by that without."""
        return self.dirac.orbitals[label].moment(1) / self.without.orbitals[label].moment(1)

    def splitting(self, label: str) -> float:
        """The energy of j = l + 1/2 above that of j = l - 1/2; NaN for s."""
        by_j = {s.j: s.energy for s in self.dirac.spinors.values() if str(s.subshell) == label}
        return by_j[max(by_j)] - by_j[min(by_j)] if len(by_j) > 1 else math.nan

    @property
    def valence(self) -> list[str]:
        """The subshells outside the core bound at most six times as hard as the highest."""
        energies = by_subshell(self.without, "energy")
        outer = self.without.atom.configuration.outer_labels
        return [label for label in outer if energies[label] > 6 * max(energies[k] for k in outer)]


def both(state: Atom, solver: Solver = solve) -> Pair:
    """Solve the configuration average by Hartree-Fock and by Dirac-Fock."""
    average = averaged(state)
    return Pair(solver(average, "hartree-fock"), solver(average, "dirac-fock"))


def radius_ratios(atoms: Iterable[Atom], solver: Solver = solve) -> pd.DataFrame:
    """By Z, `Pair.ratio` for the s, p, d and f subshell outside the noble-gas core."""
    rows = {}
    for state in atoms:
        pair = both(state, solver)
        rows[state.z] = {label[-1]: pair.ratio(label) for label in state.configuration.outer_labels}
    return pd.DataFrame.from_dict(rows, orient="index").sort_index()
