"""Problems on Slater's rules, and the slips that explain a wrong answer."""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from physics.atoms import Atom
from physics.atoms.configuration import Configuration, Subshell, madelung
from physics.atoms.notation import plain
from physics.errors import InputError, quoted
from physics.reading.state import atom
from physics.rules.contributions import Contribution, total
from physics.rules.slater import SLATER, group_energies, slater_contributions, slater_energy
from physics.units import EV_PER_HARTREE

ENERGY_TOLERANCE = 0.06
"""In eV: enough for an answer with one decimal, or for 13.6 eV as half a hartree."""

TOLERANCE = 0.011
"""Answers are multiples of 0.05, so this forgives rounding and nothing else."""

_KINDS = (
    ("Li Be B C N O F Ne", "outer"),
    ("Na Mg Al Si P S Cl Ar K Ca", "outer"),
    ("Sc Ti V Mn Fe Co Ni Zn", "d"),
    ("O2- F- Na+ Mg2+ Al3+ S2- Cl- K+ Ca2+ Br-", "outer"),
    ("Ti2+ V2+ V3+ Cr3+ Mn2+ Fe2+ Fe3+ Co2+ Co3+ Ni2+ Cu2+ Zn2+", "d"),
    ("Sc Ti V Mn Fe Co Ni Zn Ga Ge As Se Br Kr", "outer"),
    ("N O Ne Mg Si S Ar Ca Mn Fe Zn Br", "inner"),
    ("Rb Sr Y Zr Cd In Sn Sb Te I Xe Cs Ba", "any"),
)
"""From easy to hard: the species to draw from, and which of their electrons to ask about."""

MAX_PROBLEMS = 24


@dataclass(frozen=True)
class Problem:
    """What is Z_eff for an electron in this subshell?"""

    atom: Atom
    shell: Subshell

    @property
    def contributions(self) -> tuple[Contribution, ...]:
        return slater_contributions(self.atom.configuration, self.shell)

    @property
    def answer(self) -> float:
        return self.atom.z - total(self.contributions)


@dataclass(frozen=True)
class EnergyProblem:
    """What is the first ionisation energy, in eV, by Slater's formula?"""

    atom: Atom

    @property
    def ion(self) -> Atom:
        return atom(self.atom.z, charge=1)

    @property
    def answer(self) -> float:
        return (slater_energy(self.ion) - slater_energy(self.atom)) * EV_PER_HARTREE


@dataclass(frozen=True)
class Verdict:
    correct: bool
    slip: str = ""
    """The likely mistake, if one leads to exactly this answer."""


def draw_problems(seed: str, count: int) -> list[Problem]:
    """The same problems for the same seed, anywhere; a longer set extends a shorter one."""
    # Of Python's generator only random() is promised to stay the same between versions.
    generator = random.Random(seed)
    problems: list[Problem] = []
    while len(problems) < min(count, MAX_PROBLEMS):
        names, which = _KINDS[len(problems) % len(_KINDS)]
        species = names.split()
        state = atom(species[int(generator.random() * len(species))])
        shells = state.configuration.subshells
        choices = {
            "outer": shells[-1:],
            "d": [shell for shell in shells if shell.l == 2],
            "inner": [shell for shell in shells if shell.n < shells[-1].n],
            "any": shells[-4:],
        }[which]
        problem = Problem(state, choices[int(generator.random() * len(choices))])
        if problem not in problems:
            problems.append(problem)
    return problems


def with_energies(problems: Sequence[Problem], seed: str) -> list[Problem | EnergyProblem]:
    """The set with every second problem on the energy formula instead."""
    generator = random.Random(f"{seed} energies")
    light, heavier = (
        sorted(zs, key=lambda _: generator.random()) for zs in (range(2, 11), range(11, 21))
    )
    energies = (EnergyProblem(atom(z)) for z in [*light[:3], *heavier, *light[3:]])
    return [next(energies) if place % 2 else problem for place, problem in enumerate(problems)]


def read_number(typed: str) -> float:
    """A number with a decimal point or comma."""
    match = re.fullmatch(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)", plain(typed, "answer"))
    if not match:
        raise InputError(f"{quoted(typed)} is not a number. Type one such as 3.75 or 3,75.")
    return float(match.group().replace(",", "."))


def mark(problem: Problem | EnergyProblem, typed: str) -> Verdict:
    given = read_number(typed)
    if isinstance(problem, EnergyProblem):
        tolerance, slips = ENERGY_TOLERANCE, _energy_slips(problem)
    else:
        tolerance, slips = TOLERANCE, _slips(problem)
    if abs(given - problem.answer) < tolerance:
        return Verdict(True)
    return Verdict(False, next((why for value, why in slips if abs(given - value) < tolerance), ""))


def _energy_slips(problem: EnergyProblem) -> Iterator[tuple[float, str]]:
    right, outer = problem.answer, group_energies(problem.atom)[-1]
    yield right / EV_PER_HARTREE, f"That is in hartree. Multiply by {EV_PER_HARTREE:.3f} for eV."
    yield -right, "Take the atom's energy from the ion's: removing an electron costs energy."
    yield (
        -outer.value / outer.count * EV_PER_HARTREE,
        "That is one electron's energy in the atom. The rest of its group are screened less in the "
        "ion, so work out both totals.",
    )
    n = problem.atom.configuration.subshells[-1].n
    yield right * (outer.n_star / n) ** 2, f"For n = {n}, Slater uses n* = {outer.n_star}."


def _slips(problem: Problem) -> Iterator[tuple[float, str]]:
    """The answer that each common mistake leads to, the likeliest first."""
    state, shell, right = problem.atom, problem.shell, problem.answer
    z, shells = state.z, state.configuration

    def z_eff(configuration: Configuration, rules: Mapping[str, float] = SLATER) -> float:
        return z - total(slater_contributions(configuration, shell, rules))

    def with_coefficient(kind: str, value: float) -> float:
        return z_eff(shells, SLATER | {kind: value})

    def count(n: int, *ls: int) -> int:
        return sum(shells[Subshell(n, l)] for l in ls)

    yield (
        right - SLATER["1s" if shell.n == 1 else "same group"],
        "You counted the electron itself. It is screened only by the others in its group.",
    )
    if shell.l >= 2:
        same_shell, next_in = count(shell.n, 0, 1), count(shell.n - 1, 0, 1, 2, 3)
        for electrons in (same_shell, next_in, same_shell + next_in):
            yield (
                right + 0.15 * electrons,
                "You used 0.85 for a d electron. Every group inside a d group screens by 1.00.",
            )
        yield (
            right + 0.65 * same_shell,
            f"You put {shell} in one group with {shell.n}s and {shell.n}p. It is a group of its "
            "own.",
        )
    if state.charge > 0 and shell.l == 2 and madelung(shells.electrons) != shells:
        wrong = madelung(shells.electrons)
        if wrong[shell]:
            yield (
                z_eff(wrong),
                f"You removed {shell} before {shell.n + 1}s. The {shell.n + 1}s electrons leave "
                f"first, so {state.pretty_name} is {shells.pretty}.",
            )
    yield z - right, "That is the screening constant σ. Subtract it from Z."
    if state.charge:
        neutral = atom(z).configuration
        yield z_eff(neutral), f"You used the neutral atom. The ion is {shells.pretty}."
        yield right - state.charge, f"You used the number of electrons for Z, which stays {z}."
    yield with_coefficient("1s", 0.35), "Within 1s the other electron screens by 0.30, not 0.35."
    yield (
        with_coefficient("shell n-1", 1.0),
        "The shell just inside an s or p electron screens by 0.85.",
    )
    if shell.l <= 1:
        yield (
            right - 0.15 * count(shell.n - 1, 2, 3),
            f"You counted {shell.n - 1}d as 1.00. For an s or p electron the whole shell just "
            "inside screens by 0.85, its d electrons too.",
        )
    core = shells.electrons - sum(q for _, q in shells.split_core()[1])
    for hidden in (core, sum(q for other, q in shells if other.n < shell.n)):
        yield (
            z - hidden,
            "That is Z less the core electrons. Slater's rules go further: the others in the same "
            "group count too, and not every inner electron counts in full.",
        )
    yield with_coefficient("deeper", 0.85), "Shells two or more inside screen by 1.00, not 0.85."
    yield (
        with_coefficient("outer", 0.35),
        "You counted outer groups. For Slater they screen nothing.",
    )
