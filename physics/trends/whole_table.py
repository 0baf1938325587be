"""Every orbital of many atoms as one table, which the papers' figures are drawn from."""

from collections.abc import Iterable

import pandas as pd

from physics.atoms import Atom
from physics.atoms.configuration import parse_subshell
from physics.errors import try_each
from physics.methods.published import printed_atoms
from physics.rules import screening
from physics.rules.slater import SlaterRule, slater_n_star
from physics.solution import Solution
from physics.solution.orbital import orbital_record

COLUMNS = ["z", "symbol", "orbital", "zeta", "sigma", "z_eff", "r_max", "sigma_prime"]
COLUMNS += ["sigma_mean", "z_eff_mean"]


def orbital_table(solutions: Iterable[Solution]) -> pd.DataFrame:
    """A row per orbital of each solution."""
    rows = [
        {"z": solution.atom.z, "symbol": solution.atom.name, **orbital_record(orbital, mean=True)}
        for solution in solutions
        for orbital in solution.orbitals.values()
    ]
    return pd.DataFrame(rows, columns=COLUMNS).astype(dict.fromkeys(COLUMNS[3:], float))


def rule_table(atoms: Iterable[Atom], rule: str | SlaterRule) -> pd.DataFrame:
    """As `orbital_table`, from the rules alone, for the atoms that they cover."""
    rows = []
    for state, sigmas in try_each(lambda state: screening(state, rule), atoms)[0].items():
        for label, sigma in sigmas.items():
            n = parse_subshell(label).n
            zeta = (state.z - sigma) / (slater_n_star(n) if rule == "slater" else n)
            rows.append((state.z, state.name, label, zeta, sigma, state.z - sigma))
    return pd.DataFrame(rows, columns=COLUMNS[:6])


def printed_table(atoms: Iterable[Atom]) -> pd.DataFrame:
    """The printed exponents of these configurations, with the sigma and Z_eff that they imply."""
    wanted = {(state.z, state.configuration) for state in atoms}
    rows = []
    for row in printed_atoms():
        if (row.atom.z, row.atom.configuration) in wanted:
            zetas = row.main_exponents
            for shell in row.atom.configuration.subshells:
                zeta = zetas[str(shell)]
                z, z_eff = row.atom.z, shell.n * zeta.value
                note = "; ".join(filter(None, [zeta.note, row.note]))
                rows.append((z, row.atom.name, str(shell), zeta.value, z - z_eff, z_eff, note))
    return pd.DataFrame(rows, columns=[*COLUMNS[:6], "note"])


def atom_table(orbitals: pd.DataFrame) -> pd.DataFrame:
    """By Z: the radius, the orbital that sets it, and Z_eff of the subshell of highest n and l."""
    by_z = orbitals.groupby("z")
    largest = orbitals.loc[by_z["r_max"].idxmax()].set_index("z")
    valence = by_z.tail(1).set_index("z")
    return pd.DataFrame(
        {
            "radius": largest["r_max"],
            "outermost": largest["orbital"],
            "valence": valence["orbital"],
            "z_eff": valence["z_eff"],
            "z_eff_mean": valence["z_eff_mean"],
        }
    )
