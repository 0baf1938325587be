"""The units on offer. One record here is all that a new one takes."""

from dataclasses import dataclass
from typing import Protocol

from physics.units import ANGSTROM_PER_BOHR, EV_PER_HARTREE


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

NO_UNIT = Unit("", 1.0, 4)


class Units(Protocol):
    @property
    def length(self) -> Unit: ...

    @property
    def energy(self) -> Unit: ...
