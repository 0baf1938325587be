"""A sweep: several atoms or ions in order, with one subshell followed from each to the next."""

from collections.abc import Sequence
from dataclasses import dataclass

from physics.atoms import Atom, families
from physics.atoms.elements import MAX_Z, element
from physics.atoms.state import ground_state
from physics.charges.lowdin import isoelectronic
from physics.errors import SOLVED, ConvergenceError, InputError, status_of
from physics.methods import Solver, solve
from physics.solution import Solution
from physics.solution.orbital import Orbital
from physics.solution.result import valence

OUTER = "outer"
"""In place of a subshell's label: the subshell of highest n, then l, in each species."""
SERIES_CHARGES = (-1, 7)
"""An isoelectronic series has at least these charges, and all between them."""


@dataclass(frozen=True)
class Step:
    """One species of a sweep. If it has no `solution` and no `orbital`, `reason` says why."""

    atom: Atom
    status: str
    solution: Solution | None = None
    orbital: Orbital | None = None
    reason: str = ""


def period_of(atom: Atom) -> list[Atom]:
    """Returns the elements of the atom's period, each with the atom's charge."""
    return _like(atom, families.period(element(atom.z).period))


def group_of(atom: Atom) -> list[Atom]:
    """Returns the elements of the atom's group, each with the atom's charge."""
    number = families.group_of(atom.z)
    if number is None:
        raise InputError(f"{atom.symbol} is in the f block, where the groups have no numbers.")
    return _like(atom, families.group(number))


def series_of(atom: Atom) -> list[Atom]:
    """Returns the species with the atom's configuration and term, in order of nuclear charge."""
    electrons, (lowest, highest) = atom.configuration.electrons, SERIES_CHARGES
    first = min(max(electrons + lowest, 1), atom.z)
    last = max(min(electrons + highest, MAX_Z), atom.z)
    return isoelectronic(atom, range(first, last + 1))


def _like(atom: Atom, zs: Sequence[int]) -> list[Atom]:
    """The atom keeps its own state. The others are in their ground states."""
    return [atom if z == atom.z else ground_state(z, atom.charge) for z in zs if z > atom.charge]


def solve_steps(
    atoms: Sequence[Atom], method: str, subshell: str = OUTER, solver: Solver = solve
) -> list[Step]:
    """Returns a step for each atom, also for those that fail or lack the subshell."""
    return [_step(atom, method, subshell, solver) for atom in atoms]


def _step(atom: Atom, method: str, subshell: str, solver: Solver) -> Step:
    if subshell != OUTER and subshell not in atom.configuration.labels:
        return Step(atom, "not occupied", reason=f"{atom.pretty_name} has no {subshell} electron.")
    try:
        solution = solver(atom, method)
    except (InputError, ConvergenceError) as refusal:
        return Step(atom, status_of(refusal), reason=str(refusal))
    orbital = valence(solution) if subshell == OUTER else solution.orbitals[subshell]
    return Step(atom, SOLVED, solution, orbital)
