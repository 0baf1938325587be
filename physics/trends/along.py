"""One property along a run of atoms or ions, beside the tabulated values."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from physics.atoms import Atom
from physics.atoms.configuration import L_LETTERS
from physics.energies.ionisation import term_energy
from physics.errors import ConvergenceError, InputError, quoted
from physics.methods import Solver, method_name, solve
from physics.reading.state import atom
from physics.rules.slater import slater_energy
from physics.solution import Orbital
from physics.solution.result import valence
from physics.trends import electronegativity, measured

FORMULA = "slater-formula"
"""In place of a method, for ionisation energies: `slater_energy`."""

COLUMNS = ["species", "z", "computed", "measured"]


@dataclass(frozen=True)
class _Request:
    method: str
    letter: str | None
    solver: Solver

    def orbital(self, state: Atom) -> Orbital:
        solution = self.solver(state, self.method)
        if self.letter is None:
            return valence(solution)
        outer = [str(shell) for shell, _ in state.configuration.split_core()[1]]
        if not (labels := [label for label in outer if label.endswith(self.letter)]):
            raise InputError(f"There is no valence {self.letter} electron.")
        return solution.orbitals[labels[-1]]

    def energy(self, state: Atom) -> float:
        if self.method == FORMULA:
            return slater_energy(state)
        return term_energy(state, self.method, self.solver)


def _ionisation(state: Atom, asked: _Request) -> float:
    before = asked.energy(state)
    if state.configuration.electrons == 1:
        return -before
    return asked.energy(atom(state.z, charge=state.charge + 1)) - before


def _z_eff(state: Atom, asked: _Request) -> float:
    orbital = asked.orbital(state)
    return orbital.z_eff_mean if orbital.z_eff is None else orbital.z_eff


def _radius(state: Atom, asked: _Request) -> float:
    return asked.orbital(state).r_max if asked.letter else asked.solver(state, asked.method).radius


_Lookup = Callable[[Atom], measured.Reference | None]
_PROPERTIES: dict[str, tuple[Callable[[Atom, _Request], float], _Lookup | None]] = {
    "ionisation": (_ionisation, measured.ionisation_energy),
    "radius": (_radius, measured.radius),
    "z_eff": (_z_eff, None),
    "z_eff_mean": (lambda state, asked: asked.orbital(state).z_eff_mean, None),
    "electronegativity": (
        lambda state, asked: electronegativity.allen(state, asked.method, asked.solver),
        measured.allen,
    ),
    "allred_rochow": (lambda state, _: electronegativity.allred_rochow(state), measured.pauling),
    "orbital_energy": (lambda state, asked: asked.orbital(state).energy, None),
}
PROPERTIES = tuple(_PROPERTIES)
_OF_AN_ORBITAL = ("radius", "z_eff", "z_eff_mean", "orbital_energy")


def property_name(typed: object) -> str:
    name = "_".join(str(typed).lower().replace("-", " ").replace("ization", "isation").split())
    name = {"allen": "electronegativity", "ionisation_energy": "ionisation"}.get(name, name)
    if name not in _PROPERTIES:
        raise InputError(f"{quoted(typed)} is not a property. Use one of {', '.join(PROPERTIES)}.")
    return name


def trend(
    quantity: str,
    species: Iterable[str | int | Atom],
    method: str = "hartree-fock",
    *,
    orbital: str | None = None,
    details: bool = False,
    solver: Solver = solve,
) -> pd.DataFrame:
    """A row per species, with one of `PROPERTIES` as `computed` and as `measured`.

    Either is NaN where there is none. `orbital` is 's', 'p', 'd' or 'f', for that valence subshell
    in place of the outermost. `details` adds why nothing was computed (`problem`), and the
    `tabulated` value, estimates included, with its `source` and `origin`.
    """
    name = property_name(quantity)
    if isinstance(species, str):
        raise InputError("Give the species as a list, such as ['Li', 'Be', 'B'].")
    if orbital is not None and (orbital not in tuple(L_LETTERS) or name not in _OF_AN_ORBITAL):
        raise InputError(f"“orbital” is s, p, d or f, and goes with {', '.join(_OF_AN_ORBITAL)}.")
    by_formula = method == FORMULA and name == "ionisation"
    asked = _Request(FORMULA if by_formula else method_name(method), orbital, solver)
    compute, lookup = _PROPERTIES[name]
    rows = []
    for state in [each if isinstance(each, Atom) else atom(each) for each in species]:
        try:
            computed, problem = compute(state, asked), ""
        except (InputError, ConvergenceError) as refusal:
            computed, problem = np.nan, str(refusal)
        known = lookup(state) if lookup and not orbital else None
        value, source, origin = (
            (known.value, known.source, known.origin) if known else (np.nan, "", "")
        )
        # NIST gives one-electron ions by exact theory, which the measured spectra bear out.
        estimate = origin in ("theoretical", "estimated") and state.configuration.electrons > 1
        measured = np.nan if estimate else value
        rows.append((state.name, state.z, computed, measured, problem, value, source, origin))
    table = pd.DataFrame(rows, columns=[*COLUMNS, "problem", "tabulated", "source", "origin"])
    return table if details else table[COLUMNS]


def mean_error(table: pd.DataFrame) -> tuple[float, float, int]:
    """Of computed less measured: the mean size, the mean with its sign, and how many there are."""
    errors = (table["computed"] - table["measured"]).dropna()
    return float(errors.abs().mean()), float(errors.mean()), len(errors)


def correlation(table: pd.DataFrame) -> float:
    """Pearson's r of computed and measured; NaN for fewer than three points, or no spread."""
    both = table[["computed", "measured"]].dropna()
    if len(both) < 3 or (both.nunique() < 2).any():
        return np.nan
    return float(both["computed"].corr(both["measured"]))
