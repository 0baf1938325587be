"""Other people's values for an atom or ion, in atomic units. Sources are in data/README.md."""

from dataclasses import dataclass
from functools import cache

from physics.atoms import Atom
from physics.atoms.elements import element
from physics.atoms.filling import nist_ion
from physics.data import read_table
from physics.reading.state import atom
from physics.units import ANGSTROM_PER_BOHR, EV_PER_HARTREE

_PM_PER_BOHR = 100 * ANGSTROM_PER_BOHR


@dataclass(frozen=True)
class Reference:
    value: float
    source: str
    """'nist', 'shannon', 'slater', 'allen' or 'pauling'."""
    origin: str = "measured"
    """Or 'semi-empirical', 'theoretical' or 'estimated', as the source has it."""


def ionisation_energy(state: Atom) -> Reference | None:
    listed = nist_ion(state.z, state.charge)
    if listed is None or not _is_ground(state):
        return None
    return Reference(listed.ionisation_ev / EV_PER_HARTREE, "nist", listed.origin)


def radius(state: Atom) -> Reference | None:
    """Slater's for an atom; for an ion Shannon's, six-coordinate and high-spin."""
    if not _is_ground(state):
        return None
    if not state.charge:
        empirical = element(state.z).empirical_radius_pm
        return Reference(empirical / _PM_PER_BOHR, "slater") if empirical else None
    row = _shannon().get((state.z, state.charge))
    return (
        Reference(float(row["radius_pm"]) / _PM_PER_BOHR, "shannon", row["origin"]) if row else None
    )


def allen(state: Atom) -> Reference | None:
    text = _row(state.z)["allen_ev"]
    known = text and not state.charge and _is_ground(state)
    return Reference(float(text) / EV_PER_HARTREE, "allen") if known else None


def pauling(state: Atom) -> Reference | None:
    text = _row(state.z)["pauling"]
    known = text and not state.charge and _is_ground(state)
    return Reference(float(text), "pauling") if known else None


def covalent_radius(z: int) -> float:
    """Pyykkö and Atsumi's, for a single bond."""
    return float(_row(z)["covalent_radius_pm"]) / _PM_PER_BOHR


def _is_ground(state: Atom) -> bool:
    return state == atom(state.z, charge=state.charge)


def _row(z: int) -> dict[str, str]:
    return read_table("electronegativities")[z - 1]


@cache
def _shannon() -> dict[tuple[int, int], dict[str, str]]:
    return {(int(row["z"]), int(row["charge"])): row for row in read_table("shannon_radii")}
