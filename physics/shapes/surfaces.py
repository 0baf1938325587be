"""The surface of constant |psi| that encloses a chosen share of an electron.

psi = R(r) Theta(theta) Phi(phi), and between nodes each factor has one peak. Measured from that
peak by u = sqrt(ln(peak / |factor|)), every lobe's surface is a sphere, so each vertex is exact.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from physics.errors import InputError, quoted
from physics.numerics.grid import Array
from physics.shapes.real_orbitals import HARMONICS, Harmonic, over_r
from physics.solution import Orbital

MAX_VERTICES = 7000


@dataclass(frozen=True)
class Mesh:
    vertices: Array
    """Rows of x, y and z."""
    triangles: NDArray[np.int64]
    """Rows of three vertices."""


@dataclass(frozen=True)
class Surface:
    level: float
    """|psi| on the surface."""
    reach: float
    """Its greatest distance from the nucleus."""
    positive: Mesh
    negative: Mesh


@dataclass(frozen=True)
class _Hump:
    """One factor of psi between two of its nodes."""

    x: Array
    u: Array
    peak: float
    """With its sign."""

    def at(self, u: Array) -> Array:
        return np.interp(u, self.u, self.x)


def orbital_surface(
    orbital: Orbital, shape: str | None = None, share: float = 0.9, *, cut: bool = False
) -> Surface:
    """Of a real orbital such as 'xy' or 'z2'. `cut` takes away the half in front of its plane."""
    shapes = HARMONICS[orbital.l]
    if shape is not None and shape not in shapes:
        raise InputError(f"{quoted(shape)} is not a real {orbital.label}: use {', '.join(shapes)}.")
    if not 0.01 <= share <= 0.999:
        raise InputError("The enclosed share must lie between 0.01 and 0.999.")
    harmonic = shapes[shape or next(iter(shapes))]
    r = np.geomspace(1e-3 * orbital.extrema[0][0], 12 * orbital.extrema[-1][0], 6000)
    radial = over_r(orbital, r)
    level = _level(r, radial, harmonic, share)
    shells = list(_humps(r, radial))
    polar, around, scale = _angular_humps(harmonic)
    found = [
        (humps, peak)
        for humps in product(shells, polar, around)
        if abs(peak := scale * float(np.prod([hump.peak for hump in humps if hump]))) > level
    ]
    steps = 4 * int(min(12, np.sqrt(MAX_VERTICES / len(found)) / 4))
    parts: dict[bool, list[Mesh]] = {True: [], False: []}
    for humps, peak in found:
        sheets = _lobe(*humps, np.sqrt(np.log(abs(peak) / level)), steps)
        parts[peak > 0] += [_behind(sheet, harmonic.normal) if cut else sheet for sheet in sheets]
    for shell, positive in product(shells, parts) if cut else ():
        parts[positive].append(_section(shell, harmonic, level if positive else -level))
    reach = max(humps[0].at(np.sqrt(np.log(abs(peak) / level))) for humps, peak in found)
    return Surface(level, float(reach), _joined(parts[True]), _joined(parts[False]))


def _level(r: Array, radial: Array, harmonic: Harmonic, share: float) -> float:
    """By bisection, with the angular integral tabulated against the least |Y| that it takes in."""
    cosines, weights = np.polynomial.legendre.leggauss(100)
    phi = np.pi * (np.arange(200) + 0.5) / 100
    y = np.abs(harmonic.at(np.arccos(cosines)[:, None], phi)).ravel()
    order = y.argsort()
    above = (y**2 * np.repeat(weights, len(phi)))[order][::-1].cumsum()[::-1]
    chance = radial**2 * r**3  # Per equal step in ln r.
    size = np.abs(radial) + 1e-300
    low, high = 1e-12 * size.max(), size.max() * y.max()
    for _ in range(40):
        level = np.sqrt(low * high)
        inside = chance @ np.interp(level / size, y[order], above / above[0], right=0)
        low, high = (level, high) if inside > share * chance.sum() else (low, level)
    return float(low)


def _humps(x: Array, values: Array) -> Iterator[_Hump]:
    negative = np.signbit(values)
    for part in np.split(np.arange(len(x)), np.flatnonzero(negative[1:] != negative[:-1]) + 1):
        size = np.abs(values[part]) + 1e-300
        top = int(size.argmax())
        u = np.sqrt(np.log(size[top] / size)) * np.sign(np.arange(len(part)) - top)
        yield _Hump(x[part], np.maximum.accumulate(u), float(values[part][top]))


def _angular_humps(harmonic: Harmonic) -> tuple[list[_Hump | None], list[_Hump | None], float]:
    """Those in theta and in phi, with None for a constant factor, and what scales them to Y."""
    theta = np.pi * (np.arange(1440) + 0.5) / 1440
    coarse = np.abs(harmonic.at(theta[::10, None], 2 * theta[::10]))
    row, column = np.unravel_index(coarse.argmax(), coarse.shape)
    best = theta[10 * row], 2 * theta[10 * column]
    phi = 2 * theta + 2 * theta[np.abs(harmonic.at(best[0], 2 * theta)).argmin()] - theta[0] * 2
    factors: list[list[_Hump | None]] = []
    scale = 1 / float(harmonic.at(*best))
    for x, values in ((theta, harmonic.at(theta, best[1])), (phi, harmonic.at(best[0], phi))):
        constant = np.ptp(values) < 1e-12
        factors.append([None] if constant else list(_humps(x, values)))
        scale *= values[0] if constant else 1
    return factors[0], factors[1], scale


def _lobe(
    shell: _Hump, polar: _Hump | None, around: _Hump | None, size: float, steps: int
) -> list[Mesh]:
    """A closed lobe: a sphere of radius `size` in u, a ring, or the two walls of an s shell."""
    a, b = np.meshgrid(np.linspace(0, np.pi, steps + 1), np.linspace(0, 2 * np.pi, steps + 1))
    if polar and around:
        u, v, w = size * np.array([np.cos(a), np.sin(a) * np.cos(b), np.sin(a) * np.sin(b)])
        return [_sheet(shell.at(u), polar.at(v), around.at(w))]
    if polar:
        return [_sheet(shell.at(size * np.cos(2 * a)), polar.at(size * np.sin(2 * a)), b)]
    inner, outer = shell.at(np.array([-size, size]))
    return [_sheet(np.full_like(a, outer), a, b), _sheet(np.full_like(a, inner), a[:, ::-1], b)]


def _sheet(r: Array, theta: Array, phi: Array) -> Mesh:
    across = r * np.sin(theta)
    return _quilt(np.stack([across * np.cos(phi), across * np.sin(phi), r * np.cos(theta)], -1))


def _quilt(points: Array) -> Mesh:
    """Two triangles for each cell of a table of points."""
    index = np.arange(points.shape[0] * points.shape[1]).reshape(points.shape[:2])
    a, b, c, d = index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]
    return Mesh(points.reshape(-1, 3), np.stack([a, b, c, a, c, d], -1).reshape(-1, 3))


def _behind(mesh: Mesh, normal: Array) -> Mesh:
    height = mesh.vertices @ normal
    kept = mesh.triangles[(height[mesh.triangles] < -1e-9).any(axis=1)]
    return Mesh(mesh.vertices - np.maximum(height, 0)[:, None] * normal, kept)


def _section(shell: _Hump, harmonic: Harmonic, level: float) -> Mesh:
    """The flat face that the cut leaves, where psi / level exceeds one in this shell."""
    angles = np.linspace(0, 2 * np.pi, 361)
    ratio = shell.peak * harmonic.around(angles) / level
    u = np.sqrt(np.log(np.maximum(ratio, 1)))
    radii = np.stack([shell.at(-u), shell.at(u)], -1)
    face = _quilt(radii[..., None] * harmonic.directions(angles).T[:, None])
    return Mesh(face.vertices, face.triangles[(ratio[face.triangles // 2] > 1).any(axis=1)])


def _joined(meshes: list[Mesh]) -> Mesh:
    """As one mesh, without the vertices that no triangle uses."""
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes)])
    vertices = np.concatenate([np.zeros((0, 3)), *(mesh.vertices for mesh in meshes)])
    shifted = (mesh.triangles + start for mesh, start in zip(meshes, starts, strict=False))
    used, triangles = np.unique(
        np.concatenate([np.zeros((0, 3), int), *shifted]), return_inverse=True
    )
    return Mesh(vertices[used], triangles.reshape(-1, 3))
