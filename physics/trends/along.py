"""One property along a run of atoms or ions, beside the tabulated values."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from physics.atoms import Atom
from physics.atoms.configuration import L_LETTERS
from physics.energies.total import energy_method
from physics.errors import ConvergenceError, InputError
from physics.methods import Solver, method_name, solve
from physics.reading.state import atom
from physics.trends.measured import is_measured
from physics.trends.properties import DEFINITIONS, FORMULA, Request, property_name

COLUMNS = ["species", "z", "computed", "measured"]


def trend(
    quantity: str,
    species: Iterable[str | int | Atom],
    method: str = "hartree-fock",
    *,
    orbital: str | None = None,
    details: bool = False,
    solver: Solver = solve,
) -> pd.DataFrame:
    """A row per species, with a property of `DEFINITIONS` as `computed` and as `measured`.

    Either is NaN where there is none. `orbital` is 's', 'p', 'd' or 'f', for that valence subshell
    in place of the outermost. `details` adds why nothing was computed (`problem`), and the
    `tabulated` value, estimates included, with its `source` and `origin`.
    """
    about = DEFINITIONS[property_name(quantity)]
    if isinstance(species, str):
        raise InputError("Give the species as a list, such as ['Li', 'Be', 'B'].")
    if orbital is not None and (orbital not in tuple(L_LETTERS) or not about.orbital):
        usable = (key for key, each in DEFINITIONS.items() if each.orbital)
        raise InputError(f"“orbital” is s, p, d or f, and goes with {', '.join(usable)}.")
    if not about.of_total_energies:
        method = method_name(method)
    elif method != FORMULA:
        method = energy_method(method)
    asked = Request(method, orbital, solver)
    rows = []
    for state in [each if isinstance(each, Atom) else atom(each) for each in species]:
        try:
            computed, problem = about.compute(state, asked), ""
        except (InputError, ConvergenceError) as refusal:
            computed, problem = np.nan, str(refusal)
        known = about.lookup(state) if about.lookup and not orbital else None
        value, source, origin = (
            (known.value, known.source, known.origin) if known else (np.nan, "", "")
        )
        measured = value if is_measured(origin, state.z, state.charge) else np.nan
        rows.append((state.name, state.z, computed, measured, problem, value, source, origin))
    table = pd.DataFrame(rows, columns=[*COLUMNS, "problem", "tabulated", "source", "origin"])
    return table if details else table[COLUMNS]


def subshells(
    quantity: str, states: Iterable[Atom], method: str, letter: str | None, solver: Solver
) -> list[str]:
    """The subshell that each value of a trend belongs to; '' where there is none."""
    find, labels = DEFINITIONS[quantity].orbital, []
    for state in states:
        try:
            labels.append(find(Request(method, letter, solver), state).label if find else "")
        except (InputError, ConvergenceError):
            labels.append("")
    return labels


def mean_error(table: pd.DataFrame) -> tuple[float, float, int]:
    """Of computed less measured: the mean size, the mean with its sign, and how many there are."""
    errors = (table["computed"] - table["measured"]).dropna()
    return float(errors.abs().mean()), float(errors.mean()), len(errors)


def correlation(table: pd.DataFrame) -> float:
    """Pearson's r of computed and measured; NaN for fewer than three points, or no spread."""
    both = np.array([table["computed"], table["measured"]])
    both = both[:, np.isfinite(both).all(axis=0)]
    if both.shape[1] < 3 or not np.ptp(both, axis=1).all():
        return np.nan
    return float(np.corrcoef(both)[0, 1])
