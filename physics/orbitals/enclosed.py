"""Gauss's law: an electron at r feels only the charge that lies inside r."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from physics.numerics.grid import Array, Grid

Probability = Callable[[Array], Array]
"""Of finding one electron at the distance r, per bohr."""


def enclosed(probabilities: Sequence[Probability], grid: Grid, r: Array) -> Array:
    """Row b is N_b(r), the part of electron b that lies inside r."""
    radii, _, inside = _integrated(tuple(probabilities), grid)
    return np.array([np.interp(r, radii, row) for row in inside])


def shares(probabilities: Sequence[Probability], grid: Grid) -> Array:
    """[a, b] is <N_b(r) / r>_a / <1 / r>_a: the weight 1/r is the virial's, r times the force."""
    _, values, inside = _integrated(tuple(probabilities), grid)
    # With equal steps in ln r, the weight 1/r is already there.
    return values @ inside.T / values.sum(axis=1, keepdims=True)


@lru_cache(maxsize=8)
def _integrated(probabilities: tuple[Probability, ...], grid: Grid) -> tuple[Array, Array, Array]:
    """Radii at equal steps in ln r, and each probability and its running integral at them."""
    r = np.geomspace(1e-5 * grid.scale, grid.extent, 1500)
    values = np.array([probability(r) for probability in probabilities])
    strips = values * r * np.log(r[1] / r[0])
    # The trapezoid rule, with Euler and Maclaurin's correction at the upper end.
    return r, values, strips.cumsum(axis=1) - strips / 2 - np.gradient(strips, axis=1) / 12
