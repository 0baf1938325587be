"""The names of quantities and units, as they are shown.

Labels are written in the small subset of HTML that Plotly reads: <sub>, <sup> and <i>.
"""

import html
import re
from dataclasses import dataclass

from physics.units import ANGSTROM_PER_BOHR, EV_PER_HARTREE

Z_EFF = "Z<sub>eff</sub>"
Z_EFF_MEAN = "Z<sub>eff,mean</sub>"
SIGMA_MEAN = "σ<sub>mean</sub>"
R_MAX = "r<sub>max</sub>"


@dataclass(frozen=True)
class Unit:
    symbol: str
    factor: float
    """Per atomic unit."""
    digits: int
    """Decimals that show about a thousandth of a bohr, or a hundred-thousandth of a hartree."""

    def power(self, exponent: str) -> str:
        return f"{self.symbol}<sup>{exponent}</sup>"


LENGTHS = {
    "bohr": Unit("bohr", 1.0, 3),
    "angstrom": Unit("Å", ANGSTROM_PER_BOHR, 3),
    "pm": Unit("pm", 100 * ANGSTROM_PER_BOHR, 1),
}
ENERGIES = {"hartree": Unit("hartree", 1.0, 5), "eV": Unit("eV", EV_PER_HARTREE, 3)}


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


def number(value: float, digits: int, *, signed: bool = False) -> str:
    """With a true minus sign, and no '-0.00'."""
    return f"{value:{'+' if signed else ''}z.{digits}f}".replace("-", "−")


def true_minus(text: str) -> str:
    return re.sub(r"(?<![^\s(])-(?=[0-9])", "−", text)


def rounded(value: float) -> str:
    """Two significant digits, with a power of ten where that is shorter."""
    if value == 0 or 1e-3 <= abs(value) < 10:
        return f"{value:#.2g}".replace("-", "−") if value else "0"
    if abs(value) >= 10:
        return number(value, 0)
    mantissa, power = f"{value:.1e}".split("e")
    return f"{mantissa.replace('-', '−')} × 10<sup>−{-int(power)}</sup>"


def plain_text(label: str) -> str:
    """'r_max (bohr^-1)', for files and terminals."""
    text = re.sub(r"<sup>(?:<span[^>]*>)?([^<]*/[^<]*)", r"^(\1)", label.replace("<br>", " "))
    text = text.replace("<sub>", "_").replace("<sup>", "^").replace("−", "-")
    return html.unescape(re.sub(r"</?(?:su[bp]|i|b|span)\b[^>]*>", "", text))


def markdown(label: str) -> str:
    """For a widget's label, where only mathematics can have a subscript."""
    return re.sub(r"(\w+)<sub>([^<]*)</sub>", r"$\\mathsf{\1_{\2}}$", label)


def ordinal(count: int) -> str:
    if count <= 3:
        return ("first", "second", "third")[count - 1]
    ending = (
        "th" if count % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(count % 10, "th")
    )
    return f"{count}{ending}"


def listed(items: list[str]) -> str:
    return ", ".join(items[:-1]) + " and " * (len(items) > 1) + "".join(items[-1:])
