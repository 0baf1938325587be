"""Radial functions at any r, and their lobes: nodes and extrema."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from physics.errors import InputError
from physics.numerics.grid import Array, Grid
from physics.orbitals.sto import primitive_values

NOISE = 1e-4
"""Below this share of its peak, the sign of a function is not trusted."""


class RadialFunction(Protocol):
    def __call__(self, r: Array) -> Array: ...

    def near_origin(self, l: int) -> tuple[float, float]:
        """c0 and c1 in P(r) = r^(l+1) (c0 + c1 r + ...)."""


@dataclass(frozen=True, eq=False)
class Expansion:
    """A weighted sum of terms sqrt(zeta) x^p exp(-x), with x = zeta r."""

    weights: Array
    powers: np.ndarray
    zetas: Array

    def __call__(self, r: Array) -> Array:
        return self.weights @ primitive_values(self.powers, self.zetas, r)

    def near_origin(self, l: int) -> tuple[float, float]:
        first, second = (self.weights * (self.powers == power) for power in (l + 1, l + 2))
        zeta = self.zetas
        return float(first @ zeta ** (l + 1.5)), float((second - first) @ zeta ** (l + 2.5))


@dataclass(frozen=True, eq=False)
class Tabulated:
    """A function known by its values on a grid."""

    grid: Grid
    values: Array

    def __call__(self, r: Array) -> Array:
        return self.grid.interpolate(self.values, r)

    def moment(self, power: int) -> float:
        if power < -1:
            raise InputError("Moments of r are available for powers of -1 and above.")
        return float(self.values**2 @ self.grid.r**power)

    def near_origin(self, l: int) -> tuple[float, float]:
        """By a polynomial fit, since dividing by r^(l+1) would magnify the round-off."""
        x = np.linspace(0.02, 1, 40)
        reach = self.grid.scale * (l + 1) / 4
        design = x[:, None] ** np.arange(l + 1, l + 8)
        fit = np.linalg.lstsq(design, self(reach * x))[0]
        return float(fit[0] / reach ** (l + 1)), float(fit[1] / reach ** (l + 2))


def at_radii(function: RadialFunction, r: ArrayLike) -> Array:
    """A number for a number, else an array."""
    radii = np.asarray(r, dtype=float)
    if not (radii >= 0).all():
        raise InputError("A radius must be a number, zero or more.")
    return function(np.minimum(radii.ravel(), 1e9)).reshape(radii.shape)[()]


def lobes(values: Array) -> list[np.ndarray]:
    """The indices of each stretch of one sign, from the nucleus outwards."""
    size = np.abs(values)
    alive = np.flatnonzero(size > NOISE * size.max())
    positive = values[alive] > 0
    edges = [0, *(np.flatnonzero(positive[1:] != positive[:-1]) + 1).tolist(), len(alive)]
    return [alive[start:stop] for start, stop in pairwise(edges)]


def landmarks(function: Callable[[Array], Array], grid: Grid, nodes: int) -> tuple[Array, Array]:
    """The radii of the first `nodes` nodes, and of the extremum of each lobe that they bound.

    Lobes further out are the false tails of a small basis, or of exchange, and do not count.
    """
    r = grid.radius(np.linspace(-1, 1, 500))
    values = function(r)
    parts = lobes(values)[: nodes + 1]
    peaks = np.array([part[np.abs(values[part]).argmax()] for part in parts])
    low = [part[-1] for part in parts[:-1]]
    high = [part[0] for part in parts[1:]]
    zeros = r[low] - values[low] * (r[high] - r[low]) / (values[high] - values[low])
    x = np.concatenate([zeros, r[peaks]])
    for _ in range(3):  # Newton's method, on P for the nodes and on dP/dr for the extrema.
        h = 1e-4 * x
        below, at, above = function(np.concatenate([x - h, x, x + h])).reshape(3, -1)
        slope = (above - below) / (2 * h)
        x[:nodes] -= at[:nodes] / slope[:nodes]
        x[nodes:] -= (slope * h**2)[nodes:] / (above - 2 * at + below)[nodes:]
    return x[:nodes], x[nodes:]


def peak(density: Callable[[Array], Array], grid: Grid) -> float:
    """Where a function that is nowhere negative is largest."""
    return float(landmarks(density, grid, 0)[1][0])
