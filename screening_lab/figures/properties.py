"""The properties of `physics.trend`: their names and units, and what their numbers mean."""

import math
from dataclasses import dataclass

import pandas as pd

from physics.trends.along import FORMULA, correlation, mean_error
from screening_lab.labels import R_MAX, Z_EFF, Z_EFF_MEAN, Unit, number
from screening_lab.methods import METHODS
from screening_lab.plotting.style import Style

NO_UNIT = Unit("", 1.0, 4)


@dataclass(frozen=True)
class Property:
    name: str
    axis: str
    kind: str
    """'energy', 'length' or ''."""
    definition: str
    limits: str
    """What the model leaves out."""
    papers: tuple[str, ...] = ()

    def unit(self, style: Style) -> Unit:
        return {"energy": style.energy, "length": style.length}.get(self.kind, NO_UNIT)

    def title(self, style: Style) -> str:
        return self.axis + f" ({self.unit(style).symbol})" * bool(self.kind)


PROPERTIES = {
    "ionisation": Property(
        "Ionisation energy",
        "Ionisation energy",
        "energy",
        "the difference in total energy between two ground states",
        "No method here has electron correlation, which binds the atom more than its ion.",
    ),
    "radius": Property(
        "Radius",
        "Radius",
        "length",
        f"{R_MAX} of the largest orbital",
        "A tabulated radius comes from distances in crystals, and ours from a free atom or ion. "
        "They are different quantities, so compare the trend.",
    ),
    "z_eff": Property(
        "Valence effective charge",
        f"Valence {Z_EFF}",
        "",
        f"{Z_EFF} of the outermost subshell, from its exponent or else from its mean radius",
        f"{Z_EFF} cannot be measured, and its value depends on how it is defined.",
    ),
    "z_eff_mean": Property(
        "The same, from the mean radius",
        f"Valence {Z_EFF_MEAN}",
        "",
        f"{Z_EFF} of the outermost subshell, from its mean radius",
        f"{Z_EFF} cannot be measured, and its value depends on how it is defined.",
    ),
    "electronegativity": Property(
        "Electronegativity (Allen)",
        "Allen's electronegativity",
        "energy",
        "the mean binding energy of the valence s and p electrons, in the configuration average",
        "Orbital energies leave out both correlation and the relaxation of the ion.",
        ("allen1989",),
    ),
    "allred_rochow": Property(
        "Electronegativity (Allred-Rochow)",
        "Allred and Rochow's electronegativity",
        "",
        f"0.359 {Z_EFF}/r² + 0.744, with Slater's {Z_EFF} for an incoming electron and Pyykkö and "
        "Atsumi's covalent radius r in Å",
        "The result hangs on the radius. Textbook tables use older radii, larger for H, N, O and "
        "F, and so have lower values there.",
        ("allred1958", "pyykko2009"),
    ),
    "orbital_energy": Property(
        "Valence orbital energies",
        "Orbital energy",
        "energy",
        "the energy of each subshell outside the noble-gas core",
        "An orbital energy holds the other electrons still, so it is not the cost of ionisation, "
        "and its order does not decide the configuration.",
    ),
}

SOURCES = {
    "nist": ("NIST", ("nistasd",)),
    "shannon": ("Shannon, six-coordinate", ("shannon1976",)),
    "slater": ("Slater's empirical radius", ("slater1964",)),
    "allen": ("Allen's, tabulated", ("mann2000", "mann2000d")),
    "pauling": ("Pauling's, tabulated", ("crc2014",)),
}
"""The name and the papers of each source of `physics.trends.measured`."""


def methods_for(quantity: str) -> list[str]:
    """Those that give this property in its own way."""
    if quantity == "allred_rochow":
        return ["slater"]
    usable = [key for key, method in METHODS.items() if method.can_be_chosen]
    if quantity == "ionisation":
        return [FORMULA, *(key for key in usable if key != "published")]
    return usable


def agreement(quantity: str, method: str, table: pd.DataFrame, style: Style) -> str:
    """One sentence on a table of `physics.trend`; '' if it has nothing to compare."""
    size, signed, count = mean_error(table)
    if not count:
        return ""
    unit, r = PROPERTIES[quantity].unit(style), correlation(table)
    digits = unit.digits - 1 if unit.symbol else 2
    amount = f"{number(size * unit.factor, digits)} {unit.symbol}".strip()
    way = (
        ", mostly too low"
        if signed < -size / 2
        else ", mostly too high"
        if signed > size / 2
        else ""
    )
    error = f"mean difference {amount}" if quantity == "radius" else f"mean error {amount}{way}"
    related = "" if math.isnan(r) or quantity == "ionisation" else f", Pearson's r = {number(r, 3)}"
    return f"{METHODS[method].name}: {error}{related} ({count} compared)."
