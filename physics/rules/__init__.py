"""Screening by rule: Slater's (1930), and Clementi's (1963), or one's own."""

from physics.atoms import Atom, require_atom
from physics.errors import InputError, quoted
from physics.rules.clementi import CLEMENTI, linear_contributions
from physics.rules.contributions import Screening
from physics.rules.slater import SLATER, SlaterRule, slater_contributions

RULES = ("slater", "clementi")


def screening(atom: Atom, rule: str | SlaterRule, *, incoming: bool = False) -> Screening:
    """Compute the screening constant of each subshell by a set of rules.

    Args:
        atom: An atom or ion from `physics.atom`.
        rule: 'slater', 'clementi' or a `SlaterRule`.
        incoming: Whether it is for one more electron that arrives in the subshell, which all of the
            atom's own screen (Slater's rules only).

    Returns:
        A dictionary of sigma, in protons, by label. It also has the `contributions` that add up to
            each sigma, and any `warnings`.

    Raises:
        InputError: The rules do not cover the atom.
    """
    shells = require_atom(atom).configuration
    if isinstance(rule, SlaterRule) or rule == "slater":
        coefficients = rule.coefficients if isinstance(rule, SlaterRule) else SLATER
        parts = {
            str(shell): slater_contributions(shells, shell, coefficients, incoming=incoming)
            for shell in shells.subshells
        }
        return Screening(parts, ())
    if rule != "clementi":
        raise InputError(
            f"{quoted(rule)} is not a set of rules: use “slater”, “clementi” or a SlaterRule."
        )
    if incoming:
        raise InputError("The convention for an incoming electron belongs to Slater's rules.")
    if beyond := [str(shell) for shell in shells.subshells if str(shell) not in CLEMENTI]:
        raise InputError(
            f"Clementi's rules end at 4p, and {atom.pretty_name} has "
            f"electrons in {', '.join(beyond)}."
        )
    parts = {str(shell): linear_contributions(shells, shell) for shell in shells.subshells}
    fitted = "Clementi's rules were fitted to neutral atoms in the ground configuration"
    if atom.charge:
        return Screening(parts, (f"{fitted}; for an ion they are an extrapolation.",))
    if not atom.has_ground_configuration:
        return Screening(parts, (f"{fitted}; for an excited one they are an extrapolation.",))
    return Screening(parts, ())


def slater_charge(atom: Atom, label: str) -> float:
    """The effective nuclear charge of one subshell by Slater's rules, in protons."""
    return atom.z - screening(atom, "slater")[label]
