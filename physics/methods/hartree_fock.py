"""The Hartree-Fock limit: orbitals that vary freely on the grid."""

from physics.atoms import Atom
from physics.errors import ConvergenceError
from physics.methods.grid_search import on_a_fitting_grid
from physics.numerics.grid import Array, Grid
from physics.numerics.linalg import gram_schmidt
from physics.scf.energy import Energy, Field
from physics.scf.iteration import Space, converge, roots_by_nodes
from physics.solution import Converged, Solution, stationary


def hartree_fock(atom: Atom) -> Solution:
    return stationary(atom, "hartree-fock", on_a_fitting_grid(atom, _hartree_fock_on))


def _hartree_fock_on(atom: Atom, grid: Grid, start: Array) -> Converged:
    energy = Energy(atom, grid)
    start = gram_schmidt(start, energy.same_l) @ start
    spaces = [Space(l, roots_by_nodes(energy, l)) for l in energy.channels]
    try:
        field = converge(energy, start, spaces, iterations=40)
    except ConvergenceError:
        field = _from_a_stronger_nucleus(energy, start, spaces)
    return Converged(grid, field.orbitals, field.energy, field.kinetic, field.orbital_energies)


def _from_a_stronger_nucleus(energy: Energy, orbitals: Array, spaces: list[Space]) -> Field:
    """Follow the state down from a larger nuclear charge, where the orbitals are stiffer."""
    for extra in (1.0, 0.5, 0.25, 0.1):
        stronger = Energy(energy.atom, energy.grid, energy.atom.z + extra)
        orbitals = converge(stronger, orbitals, spaces, tolerance=1e-3, damping=0.6).orbitals
    return converge(energy, orbitals, spaces, damping=0.6)
