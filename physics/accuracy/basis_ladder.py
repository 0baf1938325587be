"""One atom by ever better bases, from Slater's rules to the Hartree-Fock limit."""

from physics.atoms import Atom
from physics.errors import try_each
from physics.methods import Solver, solve
from physics.methods.published import accurate_atom
from physics.solution import Solution

RUNGS = ("slater", "clementi", "minimal", "double-zeta", "1962", "hartree-fock")


def basis_ladder(atom: Atom, solver: Solver = solve) -> tuple[dict[str, Solution], dict[str, str]]:
    """The solution by each of `RUNGS`, and the reason for each that has none.

    Raises the solver's error if Hartree-Fock, which the others are measured against, fails.
    """

    def solved(rung: str) -> Solution:
        return (
            solve(atom, basis=accurate_atom(atom).basis) if rung == "1962" else solver(atom, rung)
        )

    solver(atom, "hartree-fock")
    solutions, refusals = try_each(solved, RUNGS)
    return solutions, {rung: str(refusal) for rung, refusal in refusals.items()}
