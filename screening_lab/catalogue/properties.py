"""The properties of `physics.trend`: their names and units, and what their numbers mean."""

from dataclasses import dataclass

from physics.methods import BEST
from physics.trends.properties import DEFINITIONS, FORMULA
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.quantities import R_MAX, Z_EFF, Z_EFF_MEAN
from screening_lab.catalogue.units import NO_UNIT, Unit, Units


@dataclass(frozen=True)
class MeasuredLayer:
    """The periodic table of a property's tabulated values."""

    key: str
    name: str
    title: str
    source: str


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
    only_method: str = ""
    """For a property that is defined by one method."""
    on_the_table: bool = True
    """Whether the periodic table offers it under its own key."""
    measured_layer: MeasuredLayer | None = None

    def unit(self, style: Units) -> Unit:
        return {"energy": style.energy, "length": style.length}.get(self.kind, NO_UNIT)

    def title(self, style: Units) -> str:
        return self.axis + f" ({self.unit(style).symbol})" * bool(self.kind)


PROPERTIES = {
    "ionisation": Property(
        "Ionisation energy",
        "Ionisation energy",
        "energy",
        "the difference in total energy between two ground states",
        "No method here has electron correlation, which binds the atom more than its ion.",
        measured_layer=MeasuredLayer(
            "nist",
            "Ionisation energy, NIST",
            "NIST's first ionisation energy",
            "NIST's value, of which a few are estimates",
        ),
    ),
    "electron_affinity": Property(
        "Electron affinity",
        "Electron affinity",
        "energy",
        "the total energy of the atom or ion, less that with one more electron",
        "A positive electron affinity means that energy is released. The enthalpy of electron "
        "gain, which some textbooks list, has the opposite sign.",
        measured_layer=MeasuredLayer(
            "crc",
            "Electron affinity, measured",
            "Measured electron affinity",
            "the value in the CRC Handbook",
        ),
    ),
    "radius": Property(
        "Radius",
        "Radius",
        "length",
        f"{R_MAX} of the largest orbital",
        "A tabulated radius comes from distances in crystals, and ours from a free atom or ion. "
        "They are different quantities, so compare the trend.",
        on_the_table=False,
    ),
    "z_eff": Property(
        "Valence effective charge",
        f"Valence {Z_EFF}",
        "",
        f"{Z_EFF} of the outermost subshell, from its exponent or else from its mean radius",
        f"{Z_EFF} cannot be measured, and its value depends on how it is defined.",
        on_the_table=False,
    ),
    "z_eff_mean": Property(
        "The same, from the mean radius",
        f"Valence {Z_EFF_MEAN}",
        "",
        f"{Z_EFF} of the outermost subshell, from its mean radius",
        f"{Z_EFF} cannot be measured, and its value depends on how it is defined.",
        on_the_table=False,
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
        only_method="slater",
        measured_layer=MeasuredLayer(
            "pauling",
            "Electronegativity (Pauling)",
            "Pauling's electronegativity",
            "the tabulated value",
        ),
    ),
    "orbital_energy": Property(
        "Valence orbital energies",
        "Orbital energy",
        "energy",
        "the energy of each subshell outside the noble-gas core",
        "An orbital energy holds the other electrons still, so it is not the cost of ionisation, "
        "and its order does not decide the configuration.",
        on_the_table=False,
    ),
}

SOURCES = {
    "nist": ("NIST", ("nistasd",)),
    "crc": ("CRC Handbook", ("crc2014",)),
    "shannon": ("Shannon, six-coordinate", ("shannon1976",)),
    "slater": ("Slater's empirical radius", ("slater1964",)),
    "allen": ("Allen's, tabulated", ("mann2000", "mann2000d")),
    "pauling": ("Pauling's, tabulated", ("crc2014",)),
}
"""The name and the papers of each source of `physics.trends.measured`."""


def methods_for(quantity: str) -> list[str]:
    """Those that give this property in its own way."""
    if only := PROPERTIES[quantity].only_method:
        return [only]
    usable = [key for key, method in METHODS.items() if method.can_be_chosen]
    if DEFINITIONS[quantity].of_total_energies:
        return [BEST, FORMULA, *(key for key in usable if key != "published")]
    return usable
