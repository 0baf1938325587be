"""Name the element: from its photoelectron spectrum, or from its successive ionisation energies."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from physics.atoms import Atom
from physics.atoms.elements import element
from physics.atoms.filling import ground_configuration, nist_ion
from physics.energies.spectra import Peak, peaks
from physics.methods import HARTREE_FOCK, Solver, solve
from physics.practice.order import shuffled
from physics.reading.state import atom

_SPECTRUM_POOLS = (range(3, 11), range(11, 21), range(21, 31))
_IONISATION_POOLS = (range(11, 19), range(3, 11), (19, 20, 37, 38, 55, 56, 87, 88))
"""After argon only the s block has a jump that stands out: elsewhere a d subshell blurs it."""


@dataclass(frozen=True)
class SpectrumProblem:
    """Which neutral atom has these peaks?"""

    atom: Atom
    peaks: tuple[Peak, ...]


@dataclass(frozen=True)
class IonisationProblem:
    """Which main-group element of this period has these first few ionisation energies?"""

    atom: Atom
    shown: int

    @property
    def period(self) -> int:
        return element(self.atom.z).period

    @property
    def valence(self) -> int:
        return valence_electrons(self.atom.z)

    @property
    def energies(self) -> list[float]:
        """NIST's, in hartree."""
        ions = (nist_ion(self.atom.z, charge) for charge in range(self.shown))
        return [ion.ionisation for ion in ions if ion]


Unknown = SpectrumProblem | IonisationProblem


def valence_electrons(z: int) -> int:
    """The electrons outside the noble-gas core."""
    return z - element(z).core_electrons


def suits_a_spectrum(species: Atom) -> bool:
    return _is_in(_SPECTRUM_POOLS, species)


def suits_ionisation(species: Atom) -> bool:
    return _is_in(_IONISATION_POOLS, species)


def spectrum_problems(
    seed: str, count: int, solver: Solver = solve, among: Sequence[Atom] = ()
) -> list[SpectrumProblem]:
    """From lithium to zinc, or only those `among` some atoms.

    A seed gives the same ones anywhere, and a longer set extends a shorter one.
    """
    turns = (0, 0, 1, 1, 1, 2, 2, 2)
    drawn = _draw(random.Random(f"{seed} spectra"), _SPECTRUM_POOLS, turns, among)[:count]
    return [
        SpectrumProblem(atom(z), tuple(peaks(solver(atom(z), HARTREE_FOCK), solver))) for z in drawn
    ]


def ionisation_problems(
    seed: str, count: int, among: Sequence[Atom] = ()
) -> list[IonisationProblem]:
    """Each goes past the jump, by a number of steps that varies."""
    generator = random.Random(f"{seed} ionisation")
    turns = (0, 0, 1, 0, 1, 0, 1, 2)
    problems = []
    for z in _draw(generator, _IONISATION_POOLS, turns, among)[:count]:
        fewest = max(4, valence_electrons(z) + 1)
        shown = fewest + int(3 * generator.random())
        problems.append(IonisationProblem(atom(z), min(shown, z)))
    return problems


def _is_in(pools: Sequence[Sequence[int]], species: Atom) -> bool:
    """Whether it is the neutral atom of an element in the pools, in its ground configuration."""
    is_ground_state = species.configuration == ground_configuration(species.z, 0)
    return is_ground_state and any(species.z in pool for pool in pools)


def _draw(
    generator: random.Random,
    pools: Sequence[Sequence[int]],
    turns: Sequence[int],
    among: Sequence[Atom],
) -> list[int]:
    """Each Z of the pools once, or of those `among` some atoms if any are given.

    `turns` numbers the pool to draw from at each step, and repeats. The turn of an empty pool goes
    to the first that is not empty.
    """
    if among:
        pools = [[z for z in pool if any(each.z == z for each in among)] for pool in pools]
    left = [shuffled(pool, generator) for pool in pools]
    drawn: list[int] = []
    while any(left):
        turn = turns[len(drawn) % len(turns)]
        pool = left[turn] or next(other for other in left if other)
        drawn.append(pool.pop())
    return drawn
