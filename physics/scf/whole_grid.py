"""The field of orbitals that vary freely on the grid, by the cheapest route that converges."""

from contextlib import suppress

import numpy as np

from physics.errors import ConvergenceError
from physics.numerics.diis import Diis
from physics.numerics.grid import Array
from physics.numerics.linalg import gram_schmidt
from physics.scf.energy import Field, Functional
from physics.scf.guess import model_potential
from physics.scf.iteration import TOLERANCE, Residual, Space, converge, roots_by_nodes


def on_the_whole_grid(energy: Functional, start: Array, *, solved: bool = False) -> Field:
    """`solved` says that `start` is this state's own solution, from another grid."""
    orbitals = _orthonormal(energy, start)
    spaces = [Space(l, roots_by_nodes(energy, l)) for l in energy.channels]
    open_channels = energy.channel[~energy.closed].tolist()
    apart, anion = len(set(open_channels)) == len(open_channels), energy.atom.charge < 0
    if apart and anion and solved:  # The model's orbitals are a poor start for an anion.
        with suppress(ConvergenceError):
            return by_perturbation(energy, orbitals, from_model=False)
    with suppress(ConvergenceError):
        if apart:
            return by_perturbation(energy, orbitals)
        # Two open shells of one l mix freely, and only their places in a spectrum keep them apart.
        return converge(energy, orbitals, spaces, iterations=40)
    # Follow the state down from a larger nuclear charge, where the orbitals are stiffer.
    extras, tolerance = [1.0, 0.5, 0.25, 0.1], 1e-3
    if apart and anion and energy.components == 2:  # Spinors' steps cost ten times as much.
        extras, tolerance = [1.0, 0.25], 0.1
        with suppress(ConvergenceError):
            orbitals = by_perturbation(_stronger(energy, 1.0), orbitals, 1e-3).orbitals
            del extras[0]
    for extra in extras:
        stronger = _stronger(energy, extra)
        orbitals = converge(stronger, orbitals, spaces, tolerance=tolerance, damping=0.6).orbitals
    return converge(energy, orbitals, spaces, damping=0.6)


def _stronger(energy: Functional, extra: float) -> Functional:
    return energy.with_nuclear_charge(energy.atom.z + extra)


def by_perturbation(
    energy: Functional, start: Array, tolerance: float = TOLERANCE, *, from_model: bool = True
) -> Field:
    """As `converge`, but with no Fock matrix to build or diagonalise.

    Each step corrects the orbitals to first order, with the states of a local model in place of
    the empty orbitals. The model sets only the pace: the residual is that of the true energy.
    """
    model = _Model(energy, start)
    orbitals, rows = model.orbitals if from_model else start, np.arange(len(start))
    extrapolate, weights = Diis(), np.sqrt(energy.q)[:, None]
    for _ in range(25):
        orbitals = _orthonormal(energy, orbitals)
        field = energy(orbitals)
        residual = Residual(energy, field, rows, orbitals, field.fock_times_orbital)
        if residual.relative_error < tolerance:
            return field
        if not np.isfinite(residual.relative_error):
            break
        gaps = residual.levels[:, None] - residual.levels
        turns = residual.coupling / np.where(gaps == 0, np.inf, gaps)
        outward = model.response(residual)
        step = outward + (turns - (outward @ orbitals.T) * energy.same_l) @ orbitals
        orbitals = extrapolate(orbitals + step, weights * step)
    raise ConvergenceError(f"The field of {energy.atom.pretty} did not become self-consistent.")


class _Model:
    """Every state of one electron in the local potential that some orbitals make."""

    def __init__(self, energy: Functional, orbitals: Array) -> None:
        charge = energy.q @ energy.product(orbitals, orbitals)
        potential = model_potential(energy.atom, energy.grid, energy.attraction, charge)
        self.orbitals, self._levels = np.empty_like(orbitals), np.empty(len(orbitals))
        self._states, self._empty_levels = [], np.empty((len(orbitals), energy.grid.size))
        self._positron_levels = energy.positron_levels(potential)
        for channel, rows in energy.channels.items():
            levels, states = energy.states_in(potential, channel)
            roots = roots_by_nodes(energy, channel)
            self.orbitals[rows], self._levels[rows] = states[roots], levels[roots]
            levels[roots] = np.inf
            self._empty_levels[rows] = levels
            self._states.append((rows, states))

    def response(self, residual: Residual) -> Array:
        """The sum over empty states v of v <v|F P> / (eps - eps_v)."""
        # The model's own level caps eps, so that no gap closes while the field is still poor.
        levels = np.minimum(residual.levels, self._levels)[:, None]
        gaps, change = levels - self._empty_levels, np.empty_like(residual.outward)
        for rows, states in self._states:
            change[rows] = (residual.outward[rows] @ states.T / gaps[rows]) @ states
        if self._positron_levels is not None:
            small = np.s_[:, gaps.shape[1] :]
            change[small] += residual.outward[small] / (levels - self._positron_levels)
        return change


def _orthonormal(energy: Functional, orbitals: Array) -> Array:
    return gram_schmidt(orbitals, energy.same_l) @ orbitals
