"""The whole-table results behind the papers' figures, for the pages and the command line alike."""

import pandas as pd

from physics import InputError
from physics.atoms.elements import MAX_Z
from physics.methods import Solver
from physics.survey import neutral_atoms, orbital_table, solve_each
from screening_lab.figures import periodic
from screening_lab.labels import NEEDS_EXPONENT, QUANTITIES, plain_text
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
}


def last_z(method: str, wanted: int = MAX_Z) -> int:
    return min(wanted, METHODS[method].last_z)


def whole_table(method: str, last: int, filling: str, solver: Solver) -> pd.DataFrame:
    return orbital_table(solve_each(neutral_atoms(last_z(method, last), filling), method, solver))


def require_quantity(method: str, quantity: str) -> None:
    if quantity in NEEDS_EXPONENT and not METHODS[method].has_exponents:
        raise InputError(
            f"{METHODS[method].name} orbitals have no single exponent, so they have no "
            f"{QUANTITIES[quantity].name.lower()} in that sense. They do have "
            f"{plain_text(QUANTITIES['sigma_prime'].symbol)}, which comes from their radii."
        )


def layer_method(layer: str, method: str) -> str | None:
    """The method whose whole table a layer of the periodic table needs, if any."""
    if layer in ("printed", "empirical"):
        return None
    if layer == "z_eff":
        require_quantity(method, "z_eff")
    return "hartree-fock" if layer.startswith("hartree-fock") else method


def make_layer(layer: str, method: str | None, table: pd.DataFrame, filling: str) -> periodic.Layer:
    reference = periodic.empirical_layer if layer.endswith("empirical") else periodic.printed_layer
    if method is None:
        return reference()
    if layer == "z_eff":
        return periodic.valence_charges(table, method, filling)
    radii = periodic.computed_radii(table, method, filling)
    return radii.minus(reference()) if layer.endswith(("printed", "empirical")) else radii
