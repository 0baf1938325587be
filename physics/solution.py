"""What a calculation returns, and the checks that it must pass first."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from types import MappingProxyType

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from physics.atoms import Atom
from physics.atoms.configuration import Subshell
from physics.errors import ConvergenceError, InputError, quoted
from physics.numerics.grid import Array, Grid
from physics.orbitals.enclosed import enclosed, shares
from physics.orbitals.radial import (
    Expansion,
    RadialFunction,
    Tabulated,
    at_radii,
    landmarks,
    lobes,
    peak,
)
from physics.orbitals.spinor import Spinor, dirac_charge
from physics.orbitals.sto import Basis

SMALL_BASIS = "an artefact of so small a basis. Take orbital energies from Hartree-Fock"

VIRIAL_TOLERANCE = 1e-5

MAX_FALSE_TAIL = 0.05
"""The share of an orbital's charge that may lie beyond its last true lobe."""


@dataclass(frozen=True, eq=False)
class Orbital:
    """One subshell of a solution, in atomic units."""

    subshell: Subshell
    occupation: int
    energy: float
    """The diagonal Lagrange multiplier: by Koopmans, minus the ionisation energy."""
    zeta: float | None
    """None where the orbital has no single exponent, as are `sigma` and `z_eff`."""
    z_eff: float | None
    coefficients: tuple[float, ...]
    """Of the functions of this l in `Solution.basis`; empty without a basis."""
    _z: int = field(repr=False)
    _on_grid: Tabulated = field(repr=False)
    _function: RadialFunction = field(repr=False)
    _spinors: tuple[Spinor, ...] = field(default=(), repr=False)

    @property
    def label(self) -> str:
        return str(self.subshell)

    @property
    def n(self) -> int:
        return self.subshell.n

    @property
    def l(self) -> int:
        return self.subshell.l

    @property
    def sigma(self) -> float | None:
        return None if self.z_eff is None else self._z - self.z_eff

    def radial(self, r: ArrayLike) -> Array:
        """P(r) = r R(r), positive near the nucleus. A number for a number, else an array."""
        return at_radii(self._function, r)

    def probability(self, r: ArrayLike) -> Array:
        """The radial distribution P(r)^2, which integrates to one."""
        return self.radial(r) ** 2

    @cached_property
    def _landmarks(self) -> tuple[Array, Array]:
        return landmarks(self._function, self._on_grid.grid, self.subshell.nodes)

    @property
    def nodes(self) -> tuple[float, ...]:
        """The radii of the n - l - 1 nodes."""
        return tuple(self._landmarks[0].tolist())

    @cached_property
    def extrema(self) -> tuple[tuple[float, float], ...]:
        """(r, P) at the peak of each of the n - l lobes."""
        radii = self._landmarks[1]
        return tuple(zip(radii.tolist(), self._function(radii).tolist(), strict=True))

    @property
    def r_max(self) -> float:
        """The radius of the largest lobe."""
        return max(self.extrema, key=lambda extremum: abs(extremum[1]))[0]

    @property
    def sigma_prime(self) -> float:
        """Z - n^2 / r_max: the screening of the STO that peaks where this orbital does."""
        return self._z - self.n**2 / self.r_max

    @property
    def z_eff_mean(self) -> float:
        """The charge of the one-electron ion whose orbital has this mean radius (Hartree, 1928)."""
        return (3 * self.n**2 - self.l * (self.l + 1)) / (2 * self.moment(1))

    @property
    def sigma_mean(self) -> float:
        """Z - z_eff_mean: zero for one electron in any orbital, and defined for every method."""
        return self._z - self.z_eff_mean

    def moment(self, power: int) -> float:
        """The expectation value of r^power, for powers from -1 up."""
        return self._on_grid.moment(power)

    @property
    def leading_coefficient(self) -> float | None:
        """P(r) / r^(l+1) at the nucleus. None for Dirac-Fock, as is `cusp`."""
        return self._function.near_origin(self.l)[0]

    @property
    def cusp(self) -> float | None:
        """The logarithmic slope of P(r) / r^(l+1) at the nucleus: -Z / (l + 1) if exact.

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


@dataclass(frozen=True, eq=False)
class Solution:
    """A converged calculation, in atomic units."""

    atom: Atom
    method: str
    energy: float
    kinetic_energy: float
    basis: tuple[tuple[str, float], ...]
    """The (label, zeta) of each Slater-type function; empty for a method without them."""
    warnings: tuple[str, ...]
    _orbitals: tuple[Orbital, ...] = field(repr=False)

    @property
    def orbitals(self) -> Mapping[str, Orbital]:
        return MappingProxyType({orbital.label: orbital for orbital in self._orbitals})

    @property
    def spinors(self) -> Mapping[str, Spinor]:
        """By labels such as '5d5/2'; empty unless the method is Dirac-Fock."""
        return MappingProxyType({s.label: s for o in self._orbitals for s in o._spinors})

    @property
    def virial_ratio(self) -> float:
        """-V/T: 2 once the energy is stationary under scaling, but less with relativity."""
        return 1 - self.energy / self.kinetic_energy

    @property
    def outermost(self) -> Orbital:
        return max(self._orbitals, key=lambda orbital: orbital.r_max)

    @property
    def radius(self) -> float:
        """The largest r_max."""
        return self.outermost.r_max

    def density(self, r: ArrayLike) -> Array:
        """The radial density, sum of q P(r)^2, which integrates to the number of electrons."""
        return np.asarray(sum(o.occupation * o.probability(r) for o in self._orbitals))

    def screening_shares(self) -> pd.DataFrame:
        """The share of one proton's pull on an electron (row) that one other (column) cancels.

        This is Gauss's law alone, without exchange or the orthogonality of the orbitals.
        """
        table = shares([o.probability for o in self._orbitals], self._orbitals[0]._on_grid.grid)
        labels = pd.Index(list(self.orbitals))
        return pd.DataFrame(table, labels.rename("screened"), labels.rename("by"))

    def hidden_charge(self, label: str, r: ArrayLike) -> dict[str, Array]:
        """The charge that each subshell hides from an electron of `label` at the distance r."""
        if label not in self.orbitals:
            raise InputError(f"{self.atom.pretty_name} has no {quoted(label)} electron.")
        each = [o.probability for o in self._orbitals]
        inside = enclosed(each, self._orbitals[0]._on_grid.grid, np.asarray(r, dtype=float))
        return {
            o.label: (o.occupation - (o.label == label)) * part
            for o, part in zip(self._orbitals, inside, strict=True)
        }

    def to_frame(self, *, mean: bool = False) -> pd.DataFrame:
        """A row per orbital. `mean` adds the columns sigma_mean and z_eff_mean."""
        return pd.DataFrame([orbital_record(orbital, mean=mean) for orbital in self._orbitals])


def orbital_record(orbital: Orbital, *, mean: bool = False) -> dict[str, str | float | None]:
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


def on_grid(solution: Solution) -> tuple[Grid, Array]:
    """The orbitals as the solver held them, to compute further integrals."""
    tables = [orbital._on_grid for orbital in solution._orbitals]
    return tables[0].grid.without_matrices(), np.array([table.values for table in tables])


@dataclass(frozen=True)
class Converged:
    """What a solver hands over."""

    grid: Grid
    orbitals: Array
    energy: float
    kinetic: float
    orbital_energies: Array
    basis: Basis | None = None
    zetas: Array | None = None
    coefficients: Array | None = None
    """Row a expands orbital a in the whole basis."""
    warnings: tuple[str, ...] = ()
    small: Array | None = None
    """For Dirac-Fock, Q of each spinor; `orbitals` then holds P."""
    virial_error: float = 0.0
    """For Dirac-Fock, where -V/T does not show it."""


def finish(
    atom: Atom,
    method: str,
    result: Converged,
    warnings: Sequence[str] = (),
    z_effs: Sequence[float] | None = None,
) -> Solution:
    """Check the nodes, fix the signs and make the Solution. Z_eff is n zeta unless given."""
    grid, basis, zetas = result.grid.without_matrices(), result.basis, result.zetas
    _require_distinct(atom, result.orbitals / grid.root_weights)
    orbitals = []
    for a, (shell, q) in enumerate(atom.configuration):
        sign = checked_sign(atom, shell, result.orbitals[a], grid)
        table = Tabulated(grid, sign * result.orbitals[a])
        function: RadialFunction = table
        zeta, weights = None, np.zeros(0)
        if basis and zetas is not None and result.coefficients is not None:
            owners, powers, terms = basis.primitives
            weights = sign * result.coefficients[a, basis.members(shell.l)]
            expansion = sign * result.coefficients[a] @ terms
            used = expansion != 0
            function = Expansion(expansion[used], powers[used], zetas[owners[used]])
            zeta = _own_exponent(atom, shell, basis, zetas)
        z_eff = z_effs[a] if z_effs else None if zeta is None else shell.n * zeta
        energy = float(result.orbital_energies[a])
        coefficients = tuple(weights.tolist())
        orbitals.append(
            Orbital(shell, q, energy, zeta, z_eff, coefficients, atom.z, table, function)
        )
    if unbound := [orbital.label for orbital in orbitals if orbital.energy > 0]:
        cause = (
            "only the fixed form of the function keeps that electron on the ion"
            if atom.charge < 0
            else SMALL_BASIS
        )
        warnings = [*warnings, f"The orbital energy of {', '.join(unbound)} is positive: {cause}."]
    functions = zip(basis.shells, zetas, strict=True) if basis and zetas is not None else ()
    return Solution(
        atom,
        method,
        result.energy,
        result.kinetic,
        tuple((str(shell), float(zeta)) for shell, zeta in functions),
        (*atom.warnings, *result.warnings, *warnings),
        tuple(orbitals),
    )


def stationary(atom: Atom, method: str, result: Converged) -> Solution:
    """As `finish`, for a result that must obey the virial theorem."""
    solution = finish(atom, method, result)
    if not abs(solution.virial_ratio - 2) < VIRIAL_TOLERANCE:
        raise ConvergenceError(f"The solution for {atom.pretty} fails the virial theorem.")
    return solution


def _own_exponent(atom: Atom, shell: Subshell, basis: Basis, zetas: Array) -> float | None:
    """The orbital's exponent, if the basis has exactly one function per subshell of its l."""
    members = basis.members(shell.l)
    occupied = [other for other in atom.configuration.subshells if other.l == shell.l]
    if sorted(basis.shells[index] for index in members) != occupied:
        return None
    return float(zetas[basis.shells.index(shell)])


def _require_distinct(atom: Atom, values: Array) -> None:
    """Two open shells of one l can turn into each other at little cost, and keep their nodes."""
    peaks = dict(zip(atom.configuration.subshells, np.abs(values).argmax(axis=1), strict=True))
    for (inner, _), (outer, _) in combinations(atom.configuration.open_shells, 2):
        if inner.l == outer.l and peaks[outer] < peaks[inner]:
            raise ConvergenceError(
                f"In {atom.pretty}, {inner} and {outer} turn into each other: this method cannot "
                "hold the state."
            )


def checked_sign(atom: Atom, shell: Subshell, held: Array, grid: Grid) -> float:
    """The sign that makes the first lobe positive, if the function has the right nodes."""
    values = held / grid.root_weights
    parts = lobes(values)
    tail = sum(float(held[part] @ held[part]) for part in parts[shell.nodes + 1 :])
    if len(parts) <= shell.nodes or tail > MAX_FALSE_TAIL:
        raise ConvergenceError(
            f"The {shell} orbital of {atom.pretty} came out with a node count of "
            f"{len(parts) - 1}, not {shell.nodes}: this method cannot hold the state."
        )
    return 1.0 if values[parts[0][0]] > 0 else -1.0
