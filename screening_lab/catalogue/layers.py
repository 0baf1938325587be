"""What the periodic table can be coloured by. The layers of a property follow from its record."""

from physics.methods import LIMIT
from screening_lab.catalogue.properties import PROPERTIES

_OF_ORBITALS = {
    "computed": "Computed radius",
    "hartree-fock": "Hartree-Fock radius",
    "printed": "Printed radius (Fig. 3)",
    "empirical": "Slater's empirical radius",
    "computed-printed": "Computed − printed",
    "hartree-fock-printed": "Hartree-Fock − printed",
    "computed-empirical": "Computed − empirical",
    "z_eff": "Valence effective charge",
    "z_eff_mean": "The same, from the mean radius",
}
TREND_LAYERS = tuple(key for key, about in PROPERTIES.items() if about.on_the_table)
MEASURED_LAYERS = {
    about.measured_layer.key: key for key, about in PROPERTIES.items() if about.measured_layer
}
"""The property of each."""


def _of_properties() -> dict[str, str]:
    names = {}
    for key in TREND_LAYERS:
        names[key] = PROPERTIES[key].name
        if layer := PROPERTIES[key].measured_layer:
            names[layer.key] = layer.name
    return names


LAYERS = _OF_ORBITALS | _of_properties()


def layer_method(layer: str, method: str) -> str | None:
    """The method whose whole table a layer needs, if any."""
    if layer in ("printed", "empirical", *MEASURED_LAYERS):
        return None
    if layer in TREND_LAYERS:
        return PROPERTIES[layer].only_method or method
    return LIMIT if layer.startswith(LIMIT) else method
