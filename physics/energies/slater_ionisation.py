"""An ionisation energy by Slater's formula, beside the other ways of getting one."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from physics.atoms import Atom
from physics.atoms.configuration import parse_subshell
from physics.energies.removal import check_removal, next_ion, nist_energy, removal_energy
from physics.energies.total import term_energy
from physics.errors import ConvergenceError, InputError
from physics.methods import Solver, solve
from physics.reading.state import atom
from physics.rules.slater import slater_energy


@dataclass(frozen=True)
class Removal:
    """The energy to remove one electron, in hartree, found in several ways."""

    ion: Atom | None
    """None for the bare nucleus."""
    formula: float
    computed: dict[str, float]
    """As a difference of expectation values, by each method that can solve both states."""
    nist: float | None
    """NIST's value; None unless the atom and the ion are both in their ground states."""


def removal(state: Atom, label: str | None = None, solver: Solver = solve) -> Removal:
    """The energy to remove an electron from the subshell `label`.

    Without a label, the ion is left in its ground state.
    """
    ion = ground = next_ion(state)
    if ion and label:
        ion = atom(state.z, configuration=state.configuration.without_one(parse_subshell(label)))
    formula, computed = removal_energy(state, ion, slater_energy), {}
    for method in ("slater", "hartree-fock"):
        with suppress(InputError, ConvergenceError):
            energy = partial(term_energy, method=method, solver=solver)
            computed[method] = removal_energy(state, ion, energy)
    if ion != ground:
        return Removal(ion, formula, computed, None)
    check_removal(state, ion, computed.get("hartree-fock", formula))
    return Removal(ion, formula, computed, nist_energy(state))


def in_exercises(state: Atom) -> tuple[Atom, float] | None:
    """The ion and the formula's value with one outer electron gone and the others left in place.

    That is what exercises mean. None where this is the ion's ground configuration anyway.
    """
    shells, ground = state.configuration, next_ion(state)
    left = shells.without_one(shells.subshells[-1])
    if ground is None or left == ground.configuration:
        return None
    ion = atom(state.z, configuration=left)
    try:
        return ion, removal_energy(state, ion, slater_energy)
    except InputError:
        return None
