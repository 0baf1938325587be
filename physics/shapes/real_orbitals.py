"""Real orbitals such as p_z and d_xy, and slices through them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from math import pi, sqrt

import numpy as np
from numpy.typing import ArrayLike

from physics.atoms.configuration import parse_subshell
from physics.atoms.notation import plain
from physics.errors import InputError, quoted
from physics.numerics.grid import Array
from physics.solution import Orbital

_PLANES = {
    "xy": ((1, 0, 0), (0, 1, 0)),
    "xz": ((1, 0, 0), (0, 0, 1)),
    "yz": ((0, 1, 0), (0, 0, 1)),
    "x = y": ((sqrt(0.5), sqrt(0.5), 0), (0, 0, 1)),
}


@dataclass(frozen=True)
class Harmonic:
    """A real spherical harmonic, sqrt(norm / pi) times a polynomial on the unit sphere."""

    norm: float
    polynomial: Callable[[Array, Array, Array], Array]
    plane: str
    """A plane through the nucleus that shows its lobes."""

    def __call__(self, x: Array, y: Array, z: Array) -> Array:
        return sqrt(self.norm / pi) * self.polynomial(x, y, z)

    def at(self, theta: ArrayLike, phi: ArrayLike) -> Array:
        theta, phi = np.broadcast_arrays(theta, phi)
        return self(np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta))

    @property
    def normal(self) -> Array:
        """Of its plane, towards one who sees the first axis run to the right."""
        return np.cross(*np.array(_PLANES[self.plane], dtype=float))

    def directions(self, angles: Array) -> Array:
        """x, y and z on the unit circle of its plane."""
        across, up = np.array(_PLANES[self.plane], dtype=float)
        return np.multiply.outer(across, np.cos(angles)) + np.multiply.outer(up, np.sin(angles))

    def around(self, angles: Array) -> Array:
        return self(*self.directions(angles))


HARMONICS: tuple[dict[str, Harmonic], ...] = (
    {"s": Harmonic(1 / 4, lambda x, y, z: np.ones_like(x), "xz")},
    {
        "z": Harmonic(3 / 4, lambda x, y, z: z, "xz"),
        "x": Harmonic(3 / 4, lambda x, y, z: x, "xy"),
        "y": Harmonic(3 / 4, lambda x, y, z: y, "xy"),
    },
    {
        "xy": Harmonic(15 / 4, lambda x, y, z: x * y, "xy"),
        "xz": Harmonic(15 / 4, lambda x, y, z: x * z, "xz"),
        "yz": Harmonic(15 / 4, lambda x, y, z: y * z, "yz"),
        "x2-y2": Harmonic(15 / 16, lambda x, y, z: x**2 - y**2, "xy"),
        "z2": Harmonic(5 / 16, lambda x, y, z: 3 * z**2 - 1, "xz"),
    },
    {
        "z3": Harmonic(7 / 16, lambda x, y, z: z * (5 * z**2 - 3), "xz"),
        "xz2": Harmonic(21 / 32, lambda x, y, z: x * (5 * z**2 - 1), "xz"),
        "yz2": Harmonic(21 / 32, lambda x, y, z: y * (5 * z**2 - 1), "yz"),
        "xyz": Harmonic(105 / 4, lambda x, y, z: x * y * z, "x = y"),
        "z(x2-y2)": Harmonic(105 / 16, lambda x, y, z: z * (x**2 - y**2), "xz"),
        "x(x2-3y2)": Harmonic(35 / 32, lambda x, y, z: x * (x**2 - 3 * y**2), "xy"),
        "y(3x2-y2)": Harmonic(35 / 32, lambda x, y, z: y * (3 * x**2 - y**2), "xy"),
    },
)
"""By l, then by name."""


_OTHER_NAMES = {
    **{"yx": "xy", "zx": "xz", "zy": "yz", "3z2-r2": "z2", "2z2-x2-y2": "z2", "5z3-3zr2": "z3"},
    **{"z(5z2-3r2)": "z3", "x(5z2-r2)": "xz2", "y(5z2-r2)": "yz2", "zx2-zy2": "z(x2-y2)"},
    **{"x3-3xy2": "x(x2-3y2)", "3x2y-y3": "y(3x2-y2)", "3yx2-y3": "y(3x2-y2)"},
}


def shape_name(label: str, typed: str) -> str:
    """The key in `HARMONICS` of a real orbital of this subshell: 'z2' for dz2, z² or 3d_{z^2}."""
    shapes = HARMONICS[parse_subshell(label).l]
    text = re.sub(r"[\s_^{}*]", "", plain(typed, "shape")).lower()
    text = re.sub(rf"^(?:{label[:-1]})?{label[-1]}", "", text) or text[-1:]
    for name in (text, re.sub(r"^\((.*)\)$", r"\1", text)):
        if (name := _OTHER_NAMES.get(name, name)) in shapes:
            return name
    raise InputError(f"{quoted(typed)} is not a real {label}: use {', '.join(shapes)}.")


def over_r(orbital: Orbital, r: Array) -> Array:
    """R(r) = P(r) / r, with its limit at the nucleus."""
    safe = np.maximum(r, 1e-6 * orbital.extrema[0][0])
    return np.where((r == 0) & (orbital.l > 0), 0.0, orbital.radial(safe) / safe)


def slice_values(orbital: Orbital, harmonic: Harmonic, axis: Array) -> Array:
    """psi on the square grid axis x axis in the harmonic's plane; the first index runs upwards."""
    across, up = np.meshgrid(axis, axis)
    radii, where = np.unique(np.hypot(across, up).ravel(), return_inverse=True)
    radial = over_r(orbital, radii)[where].reshape(across.shape)
    return radial * harmonic.around(np.arctan2(up, across))


def nodal_angles(harmonic: Harmonic) -> list[float]:
    """The directions, in [0, pi), of the lines along which the angular nodes cut the plane."""
    step = pi / 3600
    angles = step * (np.arange(3601) - 0.5)
    size = np.abs(harmonic.around(np.concatenate([[angles[0] - step], angles])))
    dips = (size[1:-1] < size[:-2] - 1e-15) & (size[1:-1] <= size[2:] + 1e-15) & (size[1:-1] < 5e-3)
    return [float(angle + step / 2) for angle in angles[:-1][dips]]
