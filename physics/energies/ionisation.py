"""Successive ionisation energies, as differences of total energies."""

from contextlib import suppress

import numpy as np
import pandas as pd

from physics.atoms import Atom, require_atom
from physics.atoms.filling import nist_ion
from physics.errors import ConvergenceError, InputError
from physics.methods import Solver, method_name, solve
from physics.methods.dirac_fock import averaged, is_its_average
from physics.reading.state import atom
from physics.units import EV_PER_HARTREE


def term_energy(state: Atom, method: str, solver: Solver = solve) -> float:
    """The total energy of the atom in its term.

    Dirac-Fock has no terms, so its shift (Dirac-Fock less Hartree-Fock, both averaged over the
    configuration) is added to the Hartree-Fock energy of the term.
    """
    method = method_name(method)
    energy = solver(require_atom(state), method).energy
    if method != "dirac-fock" or is_its_average(state):
        return energy
    term, average = (solver(each, "hartree-fock").energy for each in (state, averaged(state)))
    return term + (energy - average)


def ionisation_energies(
    element: str | int, method: str = "hartree-fock", *, solver: Solver = solve
) -> pd.DataFrame:
    """A row per ion of an element, from the neutral atom up, in hartree.

    `computed` is E(next ion) - E(this ion), each in its ground state, and is NaN where the method
    does not cover either. `nist` is NIST's value, and `origin` says whether it was measured,
    semi-empirical or theoretical. `removed` is the subshell that loses an electron. With
    'dirac-fock' the energies are Hartree-Fock's plus the relativistic shift: see `term_energy`.
    """
    z = atom(element).z
    ions = [atom(z, charge=charge) for charge in range(z)]
    method, energies = method_name(method), {z: 0.0}
    for ion in ions:
        with suppress(InputError, ConvergenceError):
            energies[ion.charge] = term_energy(ion, method, solver)
    rows = []
    for charge, ion in enumerate(ions):
        left = dict(ions[charge + 1].configuration.occupations) if charge + 1 < z else {}
        listed = nist_ion(z, charge)
        rows.append(
            {
                "charge": charge,
                "ion": ion.name,
                "configuration": str(ion.configuration),
                "term": ion.term,
                "removed": str(max(s for s, q in ion.configuration if q > left.get(s, 0))),
                "computed": energies.get(charge + 1, np.nan) - energies.get(charge, np.nan),
                "nist": listed.ionisation_ev / EV_PER_HARTREE if listed else np.nan,
                "origin": listed.origin if listed else "",
            }
        )
    table = pd.DataFrame(rows)
    table["error"] = table["computed"] - table["nist"]
    return table
