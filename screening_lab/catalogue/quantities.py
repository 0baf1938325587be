"""The quantities of an orbital, as they are named."""

from dataclasses import dataclass

from physics import InputError
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.units import Unit

Z_EFF = "Z<sub>eff</sub>"
Z_EFF_MEAN = "Z<sub>eff,mean</sub>"
SIGMA_MEAN = "σ<sub>mean</sub>"
R_MAX = "r<sub>max</sub>"


@dataclass(frozen=True)
class Quantity:
    """An attribute of an orbital."""

    symbol: str
    name: str

    def __str__(self) -> str:
        return f"{self.name} {self.symbol}"


QUANTITIES = {
    "sigma": Quantity("σ", "Screening constant"),
    "z_eff": Quantity(Z_EFF, "Effective charge"),
    "zeta": Quantity("ζ", "Exponent"),
    "r_max": Quantity(R_MAX, "Orbital radius"),
    "sigma_prime": Quantity("σ′", "Screening constant"),
    "sigma_mean": Quantity(SIGMA_MEAN, "Screening constant"),
    "z_eff_mean": Quantity(Z_EFF_MEAN, "Effective charge"),
}
MEAN = {"sigma": "sigma_mean", "z_eff": "z_eff_mean"}
"""The same quantity, measured by the mean radius in place of the exponent."""
NEEDS_EXPONENT = ("sigma", "z_eff", "zeta")


def in_units(quantity: str, length: Unit) -> tuple[str, float]:
    """The quantity's unit as it follows a label ('' or ' (bohr)'), and the factor to it."""
    if quantity == "r_max":
        return f" ({length.symbol})", length.factor
    return " (bohr<sup>−1</sup>)" if quantity == "zeta" else "", 1.0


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
