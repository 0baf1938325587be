"""Pulay's extrapolation (DIIS), Chem. Phys. Lett. 73, 393 (1980)."""

import numpy as np

from physics.numerics.grid import Array
from physics.numerics.linalg import solve_linear


class Diis:
    """Combines the last few iterates so that their combined error is smallest."""

    def __init__(self, depth: int = 8) -> None:
        self._depth = depth
        self._values: list[Array] = []
        self._errors: list[Array] = []

    def __call__(self, value: Array, error: Array) -> Array:
        self._values = [*self._values[1 - self._depth :], value]
        self._errors = [*self._errors[1 - self._depth :], error.ravel()]
        if len(self._values) == 1:
            return value
        errors = np.array(self._errors)
        overlap = errors @ errors.T
        size = np.sqrt(overlap.diagonal()) + 1e-300
        scaled = overlap / size / size[:, None] + 1e-12 * np.eye(len(size))
        weights = solve_linear(scaled, size.min() / size) / size
        weights /= weights.sum()
        # As changes to the last value, so that huge kinetic elements add no round-off.
        result = value.copy()
        for weight, earlier in zip(weights[:-1], self._values, strict=False):
            result += weight * (earlier - value)
        return result
