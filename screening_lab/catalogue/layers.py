"""What the periodic table can be coloured by."""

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


def layer_method(layer: str, method: str) -> str | None:
    """The method whose whole table a layer of the periodic table needs, if any."""
    if layer in ("printed", "empirical", "nist", "pauling"):
        return None
    if layer == "allred_rochow":
        return "slater"
    return "hartree-fock" if layer.startswith("hartree-fock") else method
