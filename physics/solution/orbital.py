"""One subshell of a solution."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from physics.atoms.configuration import Subshell
from physics.numerics.grid import Array
from physics.orbitals.radial import RadialFunction, Tabulated, at_radii, landmarks, peak
from physics.orbitals.spinor import Spinor, dirac_charge


@dataclass(frozen=True, eq=False)
class Orbital:
    """One subshell of a `Solution`.

    Attributes:
        subshell: Its n and l.
        occupation: The number of electrons in it.
        energy: The orbital energy in hartree (the diagonal Lagrange multiplier). By Koopmans'
            theorem it is minus the ionisation energy.
        zeta: The exponent in 1/bohr; None where the orbital has no single exponent.
        z_eff: The effective nuclear charge, in protons; None where `zeta` is.
        coefficients: Those of the functions of this l in `Solution.basis`; empty without a basis.
    """

    subshell: Subshell
    occupation: int
    energy: float
    zeta: float | None
    z_eff: float | None
    coefficients: tuple[float, ...]
    _z: int = field(repr=False)
    _on_grid: Tabulated = field(repr=False)
    _function: RadialFunction = field(repr=False)
    _spinors: tuple[Spinor, ...] = field(default=(), repr=False)

    @property
    def label(self) -> str:
        """Such as '3d'."""
        return str(self.subshell)

    @property
    def n(self) -> int:
        """The principal quantum number."""
        return self.subshell.n

    @property
    def l(self) -> int:
        """The angular momentum quantum number: 0 for s, 1 for p, and so on."""
        return self.subshell.l

    @property
    def sigma(self) -> float | None:
        """The screening constant Z - z_eff, in protons; None where `z_eff` is."""
        return None if self.z_eff is None else self._z - self.z_eff

    def radial(self, r: ArrayLike) -> Array:
        """The radial function P(r) = r R(r), in 1/sqrt(bohr), positive near the nucleus.

        `r` is a radius in bohr, or an array of them; the result has the same shape.
        """
        return at_radii(self._function, r)

    def probability(self, r: ArrayLike) -> Array:
        """The radial distribution function P(r)^2, in 1/bohr, which integrates to one.

        `r` is a radius in bohr, or an array of them; the result has the same shape.
        """
        return self.radial(r) ** 2

    @cached_property
    def _landmarks(self) -> tuple[Array, Array]:
        return landmarks(self._function, self._on_grid.grid, self.subshell.nodes)

    @property
    def nodes(self) -> tuple[float, ...]:
        """The radii of the n - l - 1 nodes, in bohr."""
        return tuple(self._landmarks[0].tolist())

    @cached_property
    def extrema(self) -> tuple[tuple[float, float], ...]:
        """(r, P) at the peak of each of the n - l lobes, in bohr and 1/sqrt(bohr)."""
        radii = self._landmarks[1]
        return tuple(zip(radii.tolist(), self._function(radii).tolist(), strict=True))

    @property
    def r_max(self) -> float:
        """The radius of the peak of the largest lobe, in bohr."""
        return max(self.extrema, key=lambda extremum: abs(extremum[1]))[0]

    @property
    def sigma_prime(self) -> float:
        """Z - n^2 / r_max, in protons: the screening of an STO with the same peak."""
        return self._z - self.n**2 / self.r_max

    @property
    def z_eff_mean(self) -> float:
        """The effective nuclear charge from the mean radius, in protons (Hartree, 1928).

        It is the charge of the one-electron ion whose orbital has the same mean radius.
        """
        return (3 * self.n**2 - self.l * (self.l + 1)) / (2 * self.moment(1))

    @property
    def sigma_mean(self) -> float:
        """Z - z_eff_mean, in protons: zero for one electron, and defined for every method."""
        return self._z - self.z_eff_mean

    def moment(self, power: int) -> float:
        """The expectation value of r^power, in bohr^power, for a whole `power` from -1 up."""
        return self._on_grid.moment(power)

    @property
    def leading_coefficient(self) -> float | None:
        """P(r) / r^(l+1) at the nucleus, in atomic units. None for Dirac-Fock, as is `cusp`."""
        return self._function.near_origin(self.l)[0]

    @property
    def cusp(self) -> float | None:
        """The logarithmic slope of P(r) / r^(l+1) at the nucleus, in 1/bohr: -Z / (l + 1) if exact.

        None if the basis has no function that starts as r^(l+1).
        """
        value, slope = self._function.near_origin(self.l)
        return slope / value if value else None


class MeanOrbital(Orbital):
    """A Dirac-Fock subshell: the mean of its spinors, weighted by their electrons.

    `radial`, `nodes` and `extrema` are those of the mean large component. The rest comes from the
    mean of P^2 + Q^2.
    """

    def probability(self, r: ArrayLike) -> Array:
        return np.sum([s.occupation * s.probability(r) for s in self._spinors], 0) / self.occupation

    @cached_property
    def r_max(self) -> float:
        return peak(self.probability, self._on_grid.grid)

    @cached_property
    def z_eff_mean(self) -> float:
        return dirac_charge(self._spinors)

    def moment(self, power: int) -> float:
        return sum(s.occupation * s.moment(power) for s in self._spinors) / self.occupation

    @property
    def leading_coefficient(self) -> None:
        """Near the nucleus a spinor has another power of r, and inside it no cusp."""

    @property
    def cusp(self) -> None:
        """See `leading_coefficient`."""


def orbital_record(orbital: Orbital, *, mean: bool = False) -> dict[str, str | float | None]:
    """One row of `Solution.to_frame`, by column."""
    record: dict[str, str | float | None] = {
        "orbital": orbital.label,
        "occupation": orbital.occupation,
        "zeta": orbital.zeta,
        "sigma": orbital.sigma,
        "z_eff": orbital.z_eff,
        "energy": orbital.energy,
        "r_max": orbital.r_max,
        "sigma_prime": orbital.sigma_prime,
        "nodes": orbital.subshell.nodes,
        "mean_r": orbital.moment(1),
        "mean_r2": orbital.moment(2),
        "mean_inverse_r": orbital.moment(-1),
    }
    if mean:
        record |= {"sigma_mean": orbital.sigma_mean, "z_eff_mean": orbital.z_eff_mean}
    return record
