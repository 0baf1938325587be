"""The whole-table results behind the papers' figures, for the pages and the command line alike."""

import pandas as pd

from physics import InputError
from physics.atoms.elements import MAX_Z
from physics.atoms.families import neutral_atoms
from physics.methods import Solver, solve_each
from physics.trends.whole_table import orbital_table
from screening_lab.figures import periodic
from screening_lab.labels import MEAN, NEEDS_EXPONENT
from screening_lab.methods import METHODS

LAYERS = {
    "computed": "Computed radius",
    "hartree-fock": "Hartree-Fock radius",
    "printed": "Printed radius (Fig. 3)",
    "empirical": "Slater's empirical radius",
    "computed-printed": "Computed − printed",
    "hartree-fock-printed": "Hartree-Fock − printed",
    "computed-empirical": "Computed − empirical",
    "z_eff": "Valence effective charge",
    "z_eff_mean": "The same, from the mean radius",
    "ionisation": "Ionisation energy, computed",
    "nist": "Ionisation energy, NIST",
    "electronegativity": "Electronegativity (Allen)",
    "allred_rochow": "Electronegativity (Allred-Rochow)",
    "pauling": "Electronegativity (Pauling)",
}
TREND_LAYERS = ("ionisation", "electronegativity", "allred_rochow")


def last_z(method: str, wanted: int = MAX_Z) -> int:
    return min(wanted, METHODS[method].last_z)


def whole_table(method: str, last: int, filling: str, solver: Solver) -> pd.DataFrame:
    return orbital_table(solve_each(neutral_atoms(last_z(method, last), filling), method, solver))


def quantity_for(method: str, quantity: str) -> str:
    """The quantity, or for orbitals with no single exponent its twin from the mean radius."""
    if quantity not in NEEDS_EXPONENT or METHODS[method].has_exponents:
        return quantity
    if quantity not in MEAN:
        raise InputError(
            f"{METHODS[method].name} orbitals have no single exponent. They do have a screening "
            "constant, from their mean radius."
        )
    return MEAN[quantity]


def layer_method(layer: str, method: str) -> str | None:
    """The method whose whole table a layer of the periodic table needs, if any."""
    if layer in ("printed", "empirical", "nist", "pauling"):
        return None
    if layer == "allred_rochow":
        return "slater"
    return "hartree-fock" if layer.startswith("hartree-fock") else method


def make_layer(layer: str, method: str | None, table: pd.DataFrame, filling: str) -> periodic.Layer:
    reference = periodic.empirical_layer if layer.endswith("empirical") else periodic.printed_layer
    if layer in ("nist", "pauling"):
        return periodic.tabulated_layer("ionisation" if layer == "nist" else layer)
    if method is None:
        return reference()
    if layer.startswith("z_eff"):
        return periodic.valence_charges(table, method, filling, quantity_for(method, layer))
    radii = periodic.computed_radii(table, method, filling)
    return radii.minus(reference()) if layer.endswith(("printed", "empirical")) else radii
