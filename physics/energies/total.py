"""The total energy of a state, by a method or by the best estimate, and its parts."""

from physics.atoms import Atom, require_atom
from physics.energies.correlation import correlation_energy
from physics.errors import InputError
from physics.methods import (
    BEST_ESTIMATE,
    HARTREE_FOCK,
    Solver,
    hyphenated,
    method_name,
    solve,
)
from physics.methods.dirac_fock import averaged, is_its_average
from physics.scf.guess import sharing_guesses
from physics.solution import Solution


def energy_method(typed: object) -> str:
    """The name of a method as `method_name` gives it, but the best estimate is allowed too."""
    if hyphenated(typed) == BEST_ESTIMATE:
        return BEST_ESTIMATE
    try:
        return method_name(typed)
    except InputError as error:
        raise InputError(f"{error} For total energies there is also {BEST_ESTIMATE}.") from None


def relativistic_shift(state: Atom, solver: Solver = solve) -> float:
    """Dirac-Fock less Hartree-Fock, both averaged over the configuration."""
    average = averaged(state)
    return solver(average, "dirac-fock").energy - solver(average, HARTREE_FOCK).energy


@sharing_guesses()
def term_energy(state: Atom, method: str, solver: Solver = solve) -> float:
    """The total energy of the atom in its term.

    Dirac-Fock has no terms, so its shift is added to the Hartree-Fock energy of the term. The best
    estimate adds `correlation_energy` to that.
    """
    method, state = energy_method(method), require_atom(state)
    needs_shift = method == "dirac-fock" and not is_its_average(state)
    if not needs_shift and method != BEST_ESTIMATE:
        return solver(state, method).energy
    term = solver(state, HARTREE_FOCK)

    def known(atom: Atom, name: str) -> Solution:
        return term if (atom, name) == (state, HARTREE_FOCK) else solver(atom, name)

    energy = term.energy + relativistic_shift(state, known)
    return energy + correlation_energy(state, solver=known) if method == BEST_ESTIMATE else energy


def energy_parts(state: Atom, method: str, solver: Solver = solve) -> dict[str, float]:
    """Split a total energy, in hartree, into parts that add up to `term_energy`.

    They are 'average' and 'term', and 'relativity' and 'correlation' if the method has them.
    """
    plain = HARTREE_FOCK if method in ("dirac-fock", BEST_ESTIMATE) else method
    average = solver(averaged(state), plain).energy
    parts = {"average": average, "term": solver(state, plain).energy - average}
    if plain != method:
        parts["relativity"] = relativistic_shift(state, solver)
    if method == BEST_ESTIMATE:
        parts["correlation"] = correlation_energy(state, solver=solver)
    return parts


def lead_in_parts(
    winner: Atom, loser: Atom, method: str, solver: Solver = solve
) -> dict[str, float]:
    """How far `winner` lies below `loser` in each of the `energy_parts`, in hartree."""
    ours, theirs = (energy_parts(each, method, solver) for each in (winner, loser))
    return {part: theirs[part] - ours[part] for part in ours}
