"""The double-zeta basis: where to start, so as to end in a low minimum."""

import numpy as np

from physics.atoms import Atom
from physics.methods.roothaan import best_exponents
from physics.orbitals.sto import Basis
from physics.scf.guess import model_exponents
from physics.solution import Solution, stationary


def double_zeta(atom: Atom) -> Solution:
    """Two STOs per subshell, split from one and optimised.

    An empty subshell below an occupied one of its l gets a single function, so that the basis has
    a lower state for the excited orbital to stay orthogonal to.
    """
    configuration = atom.configuration
    occupied = list(configuration.subshells)
    empty = sorted({gap for shell in occupied for gap in configuration.empty_below(shell)})
    single = model_exponents(atom, occupied + empty)
    spread = np.array([1.45 if shell.nodes == 0 and shell.l else 1.2 for shell in occupied])
    centre = single[: len(occupied)] * spread**0.3
    zetas = np.column_stack([centre * spread, centre / spread]).ravel()
    basis = Basis.of([shell for shell in occupied for _ in range(2)] + empty)
    best = best_exponents(atom, basis, np.concatenate([zetas, single[len(occupied) :]]))
    return stationary(atom, "double-zeta", best)
