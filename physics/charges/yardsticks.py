"""The three yardsticks of a screening rule, and what each rule predicts for them.

'sigma' is held against the optimised minimal basis, 'size' (the mean radius) against the
Hartree-Fock limit, and 'ionisation' against NIST. All values are in atomic units.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial

from physics.atoms import Atom
from physics.atoms.configuration import Subshell, parse_subshell
from physics.energies.removal import next_ion, nist_energy, removal_energy
from physics.energies.total import term_energy
from physics.errors import ConvergenceError, InputError, status_of
from physics.methods import FORMULA, HARTREE_FOCK, Solver, solve
from physics.rules import screening
from physics.rules.clementi import reaches
from physics.rules.slater import SlaterRule, group_energies, slater_n_star
from physics.solution.result import by_subshell

SIGMA, SIZE, IONISATION = YARDSTICKS = ("sigma", "size", "ionisation")
WHOLE_ATOM = ""
"""Stands in place of a subshell for the ionisation energy."""

NAMED_RULES = ("slater", FORMULA, "clementi", "minimal")
ScoredRule = str | SlaterRule

BEYOND_4P, NO_CHARGE, NOT_LISTED = "beyond 4p", "no charge left", "not listed"
"""Reasons for a missing value, besides the statuses of `physics.errors.status_of`."""


@dataclass(frozen=True)
class Values:
    """One species' values on each yardstick, from the references or from a rule."""

    found: dict[str, Mapping[str, float]] = field(default_factory=dict)
    """By yardstick, then by subshell."""
    missing: dict[str, str] = field(default_factory=dict)
    """The reason for each yardstick that has no values."""

    def add(self, yardstick: str, compute: Callable[[], Mapping[str, float]]) -> None:
        """Keeps the values that `compute` returns, or the status of its failure."""
        try:
            self.found[yardstick] = compute()
        except (InputError, ConvergenceError) as refusal:
            self.missing[yardstick] = status_of(refusal)


def reference_values(atom: Atom, solver: Solver = solve) -> Values:
    """What a rule is held against. NIST's energy is only for a ground state that it lists."""
    values = Values()
    values.add(SIGMA, lambda: by_subshell(solver(atom, "minimal"), "sigma"))
    values.add(SIZE, partial(mean_radii, atom, HARTREE_FOCK, solver))
    if (energy := nist_energy(atom)) is None:
        values.missing[IONISATION] = NOT_LISTED
    else:
        values.found[IONISATION] = {WHOLE_ATOM: energy}
    return values


def outermost(atom: Atom, references: Values) -> str:
    """The subshell with the largest Hartree-Fock mean radius, or without one the last."""
    radii = references.found.get(SIZE)
    return max(radii, key=radii.__getitem__) if radii else str(atom.configuration.subshells[-1])


def predicted_values(atom: Atom, rule: ScoredRule, solver: Solver = solve) -> Values:
    """What a rule gives. Only the named methods use the solver; a `SlaterRule` is arithmetic."""
    if rule == "clementi" and not reaches(atom.configuration):
        return Values(missing=dict.fromkeys(YARDSTICKS, BEYOND_4P))
    values = Values()
    if rule == "minimal":
        values.add(SIGMA, lambda: by_subshell(solver(atom, "minimal"), "sigma"))
    else:
        sigmas = values.found[SIGMA] = screening(atom, "slater" if rule == FORMULA else rule)
        if max(sigmas.values()) >= atom.z:
            values.missing.update(dict.fromkeys((SIZE, IONISATION), NO_CHARGE))
            return values
    energy: Callable[[Atom], float]
    if isinstance(rule, SlaterRule) or rule == FORMULA:
        radius = slater_radius if rule == FORMULA else hydrogenic_radius
        values.found[SIZE] = {
            label: radius(parse_subshell(label), atom.z - sigma) for label, sigma in sigmas.items()
        }
        energy = partial(_formula_energy, rule if isinstance(rule, SlaterRule) else SlaterRule())
    else:
        values.add(SIZE, partial(mean_radii, atom, rule, solver))
        energy = partial(term_energy, method=rule, solver=solver)
    if nist_energy(atom) is None:
        values.missing[IONISATION] = NOT_LISTED
    else:
        values.add(IONISATION, lambda: {WHOLE_ATOM: removal_energy(atom, next_ion(atom), energy)})
    return values


def hydrogenic_radius(shell: Subshell, z_eff: float) -> float:
    """The mean radius of a hydrogen-like orbital, in bohr."""
    return (3 * shell.n**2 - shell.l * (shell.l + 1)) / (2 * z_eff)


def slater_radius(shell: Subshell, z_eff: float) -> float:
    """The mean radius of Slater's own function, r^(n* - 1) exp(-Z_eff r / n*), in bohr."""
    n_star = slater_n_star(shell.n)
    return n_star * (2 * n_star + 1) / (2 * z_eff)


def mean_radii(atom: Atom, method: str, solver: Solver) -> dict[str, float]:
    """The mean radius of each subshell by a method, in bohr."""
    return {label: orbital.moment(1) for label, orbital in solver(atom, method).orbitals.items()}


def _formula_energy(rule: SlaterRule, atom: Atom) -> float:
    return sum(line.value for line in group_energies(atom, rule.coefficients))
