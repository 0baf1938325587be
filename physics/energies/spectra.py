"""Photoelectron spectra as a course draws them: one peak for each subshell."""

from typing import NamedTuple

from physics.solution import Solution


class Peak(NamedTuple):
    label: str
    binding: float
    """Minus the orbital energy."""
    electrons: int


def peaks(solution: Solution) -> list[Peak]:
    """The most tightly bound first. A subshell that the method does not bind has none."""
    found = [Peak(o.label, -o.energy, o.occupation) for o in solution.orbitals.values()]
    return sorted((peak for peak in found if peak.binding > 0), key=lambda peak: -peak.binding)
