"""What sets an electron affinity: the atom's hold, the repulsion in a subshell, and the spins."""

from dataclasses import dataclass

from physics.atoms import Atom
from physics.atoms.state import configuration_average, ground_state
from physics.energies.total import lead_in_parts, term_energy
from physics.errors import InputError
from physics.methods import BEST_ESTIMATE, HARTREE_FOCK, Solver, solve
from physics.scf.energy import Energy
from physics.solution import Solution
from physics.solution.result import on_grid


@dataclass(frozen=True)
class Attachment:
    """The parts of an electron affinity, in hartree.

    `affinity` and `ionisation` are best estimates, and the others are by Hartree-Fock.
    """

    affinity: float
    ionisation: float
    repulsion: float
    """Of two electrons of the open subshell, on average, in the atom's own orbitals."""
    from_spins: float
    """What the ground terms add to the affinity, over the configuration averages."""
    uncorrelated: float
    """The affinity by Hartree-Fock alone."""

    @property
    def drop(self) -> float:
        """How much less tightly the added electron is held than the one before it."""
        return self.ionisation - self.affinity


def attachment(z: int, solver: Solver = solve) -> Attachment:
    """Split the electron affinity of an element into its parts.

    Raises InputError unless the atom's last electron and the added one share a subshell.
    """
    cation, atom, anion = states = [ground_state(z, charge) for charge in (1, 0, -1)]
    if sum(q != cation.configuration[shell] for shell, q in anion.configuration) != 1:
        raise InputError(f"The last electron of {atom.name} and the next are in two subshells.")
    before, own, after = (term_energy(state, BEST_ESTIMATE, solver) for state in states)
    # In fixed orbitals the average energy is quadratic in the number of electrons of a subshell.
    held = solver(atom, HARTREE_FOCK)
    fewer, same, more = (frozen_energy(held, configuration_average(state)) for state in states)
    parts = lead_in_parts(anion, atom, HARTREE_FOCK, solver)
    return Attachment(
        own - after, before - own, fewer - 2 * same + more, parts["term"], sum(parts.values())
    )


def frozen_energy(solution: Solution, ion: Atom) -> float:
    """The total energy of `ion`, in hartree, with the non-relativistic orbitals of `solution`."""
    grid, orbitals = on_grid(solution)
    held = solution.atom.configuration.subshells
    rows = [held.index(shell) for shell in ion.configuration.subshells]
    return Energy(ion, grid)(orbitals[rows]).energy
