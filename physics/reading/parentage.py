"""How much of each occurrence of a term comes from given parents."""

from contextlib import suppress
from functools import lru_cache

import numpy as np

from physics.atoms import Atom
from physics.atoms.configuration import Configuration
from physics.atoms.ls_terms import AVERAGE, Term, occurrences, open_signature
from physics.atoms.text.parents import Parents
from physics.errors import ConvergenceError
from physics.methods.hartree_fock import hartree_fock
from physics.methods.minimal import minimal
from physics.methods.repeated_terms import solve_occurrence
from physics.numerics.grid import Array
from physics.scf.determinants import Block, term_coefficients
from physics.scf.energy import Energy
from physics.solution.result import on_grid


@lru_cache(maxsize=256)
def parent_shares(
    z: int, shells: Configuration, term: Term, parents: Parents, occurrence: int | None
) -> list[tuple[float, ...]]:
    """By Hartree-Fock, then in the minimal basis. A method without a solution is left out."""
    signature, count = open_signature(shells), occurrences(shells, term)
    block = Block(signature, term)
    # These are the states among which `term_coefficients` gives its matrices.
    descendants = _descendants(block, block.term_states(term, count), shells, parents)
    integrals, matrices = term_coefficients(signature, term, count)
    state = Atom(z, shells, str(term), occurrence) if occurrence else Atom(z, shells, AVERAGE)
    found = []
    for method in (hartree_fock, minimal):
        with suppress(ConvergenceError):
            grid, orbitals = on_grid(solve_occurrence(state, method))
            energy = Energy(state, grid)
            values = energy.slater_integrals(orbitals, energy.among_open_shells(integrals))
            _, levels = np.linalg.eigh(np.tensordot(values, matrices, 1))
            found.append(tuple(((descendants.T @ levels) ** 2).sum(axis=0).tolist()))
            if not occurrence:
                break
    return found


def _descendants(block: Block, states: Array, shells: Configuration, parents: Parents) -> Array:
    """The combinations of `states`, as columns, in which every parent has its quantum numbers."""
    open_shells = [shell for shell, _ in shells.open_shells]
    conditions = []
    for part, term, seniority in parents:
        places = [open_shells.index(shell) for shell in part.subshells]
        conditions += [
            (block.squared(True, places), (term.multiplicity**2 - 1) / 4),
            (block.squared(False, places), term.L * (term.L + 1)),
        ]
        if seniority is not None:
            l, q = block.shells[places[0]]
            pairs = (q - seniority) * (4 * l + 4 - q - seniority) / 4
            conditions.append((_pairing(block, places[0]), pairs))
    misses = np.vstack([operator @ states - value * states for operator, value in conditions])
    sizes, combinations = np.linalg.eigh(misses.T @ misses)
    return combinations[:, sizes < 1e-3]


def _pairing(block: Block, shell: int) -> Array:
    """Racah's seniority operator: take a pair coupled to 1S out of the shell, and put one back."""
    bits = {(o.m, o.down): bit for bit, o in enumerate(block.orbitals) if o.shell == shell}
    pairs = [(m, bit, bits[-m, 1]) for (m, down), bit in bits.items() if not down]
    removed: dict[int, Array] = {}
    size = len(block.determinants)
    for column, determinant in enumerate(block.determinants):
        occupied = block.occupied(determinant)
        for m, up, down in pairs:
            if up in occupied and down in occupied:
                swaps = m + occupied.index(up) + occupied.index(down) + (up < down)
                rest = determinant ^ (1 << up | 1 << down)
                removed.setdefault(rest, np.zeros(size))[column] = -1 if swaps % 2 else 1
    lowering = np.array(list(removed.values())).reshape(-1, size)
    return lowering.T @ lowering
