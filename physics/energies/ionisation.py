"""Successive ionisation energies, as differences of total energies."""

import numpy as np
import pandas as pd

from physics.atoms.filling import nist_ion
from physics.energies.removal import check_removal
from physics.energies.total import energy_method, term_energy
from physics.errors import try_each
from physics.methods import Solver, solve
from physics.methods.caveats import passes_on_warnings
from physics.reading.state import atom


@passes_on_warnings
def ionisation_energies(
    element: str | int, method: str = "hartree-fock", *, solver: Solver = solve
) -> pd.DataFrame:
    """Compute the successive ionisation energies of an element.

    Args:
        element: Its symbol, name or Z.
        method: One of `METHODS`, or 'best-estimate'. With 'dirac-fock' the energies are
            Hartree-Fock's plus the relativistic shift, and 'best-estimate' adds an estimate of
            correlation.
        solver: `solve`, or a stand-in such as `functools.cache(solve)`.

    Returns:
        A row per ion, from the neutral atom up, with energies in hartree. `computed` is E(next ion)
            - E(this ion), each in its ground state, and is NaN where the method does not cover
            either. `nist` is NIST's value, `origin` says whether that is measured, semi-empirical
            or theoretical, and `error` is `computed` less `nist`. `removed` is the subshell that
            loses an electron.
    """
    z = atom(element).z
    ions = [atom(z, charge=charge) for charge in range(z)]
    method = energy_method(method)
    energies, _ = try_each(lambda charge: term_energy(ions[charge], method, solver), range(z))
    energies[z] = 0.0
    rows = []
    for charge, ion in enumerate(ions):
        left = dict(ions[charge + 1].configuration.occupations) if charge + 1 < z else {}
        listed = nist_ion(z, charge)
        computed = energies.get(charge + 1, np.nan) - energies.get(charge, np.nan)
        if left and not np.isnan(computed):
            check_removal(ion, ions[charge + 1], computed)
        rows.append(
            {
                "charge": charge,
                "ion": ion.name,
                "configuration": str(ion.configuration),
                "term": ion.term,
                "removed": str(max(s for s, q in ion.configuration if q > left.get(s, 0))),
                "computed": computed,
                "nist": listed.ionisation if listed else np.nan,
                "origin": listed.origin if listed else "",
            }
        )
    table = pd.DataFrame(rows)
    table["error"] = table["computed"] - table["nist"]
    return table
