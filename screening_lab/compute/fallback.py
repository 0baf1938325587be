"""Which method to offer for states that the chosen one refuses."""

from collections.abc import Sequence

from physics import Atom
from screening_lab.compute import cache


def holding(atoms: Sequence[Atom], refused: str) -> str | None:
    """The first of the usual methods, other than `refused`, that solves all of these."""
    nearest = ["hartree-fock"] * (refused == "dirac-fock")
    for method in (*nearest, "minimal", "hartree-fock", "slater"):
        if method != refused and all(cache.solve_all(each, [method])[0] for each in atoms):
            return method
    return None
