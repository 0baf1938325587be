"""The energy as one exponent of a minimal basis is varied."""

from collections.abc import Mapping

import numpy as np

from physics.atoms import Atom
from physics.errors import ConvergenceError
from physics.methods.given_basis import with_exponents
from physics.methods.roothaan import BasisProblem, resolving_grid
from physics.numerics.grid import Array
from physics.orbitals.sto import Basis
from physics.solution import Solution


def energy_curve(atom: Atom, zetas: Mapping[str, float], label: str, trials: Array) -> Array:
    """E at each trial exponent of one orbital, with the others held; NaN where the SCF fails."""
    basis = Basis.minimal_for(atom.configuration)
    place = [str(shell) for shell in basis.shells].index(label)
    points = np.tile([zetas[str(shell)] for shell in basis.shells], (len(trials), 1))
    points[:, place] = trials
    # One grid must hold both the most diffuse and the most compact trial function.
    both = Basis(basis.shells * 2, basis.nodes * 2)
    grid = resolving_grid(atom, both, np.concatenate([points.min(axis=0), points.max(axis=0)]))
    problem = BasisProblem(atom, basis, grid)
    energies = np.full(len(trials), np.nan)
    for index, point in enumerate(points):
        try:
            energies[index] = problem(point, slack=1e-9).field.energy
        except ConvergenceError:
            continue
    return energies


def descent(
    atom: Atom, zetas: Mapping[str, float]
) -> tuple[Solution, list[tuple[float, dict[str, float]]]]:
    """Optimise from these exponents: the result, and the energy and exponents at each step."""
    path: list[tuple[float, dict[str, float]]] = []

    def record(energy: float, values: tuple[float, ...]) -> None:
        path.append((energy, dict(zip(atom.configuration.labels, values, strict=True))))

    return with_exponents(atom, zetas, record), path
