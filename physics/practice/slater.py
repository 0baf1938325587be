"""Problems on Slater's rules, and the slips that explain a wrong answer."""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from physics.atoms import Atom
from physics.atoms.configuration import Configuration, Subshell, madelung
from physics.atoms.notation import plain
from physics.errors import InputError, quoted
from physics.practice.verdict import Verdict
from physics.reading.state import atom
from physics.rules.contributions import Contribution, total
from physics.rules.slater import SLATER, group_energies, slater_contributions, slater_energy
from physics.units import EV_PER_HARTREE

ENERGY_TOLERANCE = 0.06 / EV_PER_HARTREE
"""Enough for one decimal in eV, or two in MJ/mol."""

ENERGY_SHARE = 0.005
"""Or this part of the answer: three figures, with 13.6 eV or 1312 kJ/mol as half a hartree."""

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
    """What is the first ionisation energy, in hartree, by Slater's formula?"""

    atom: Atom

    @property
    def ion(self) -> Atom:
        return atom(self.atom.z, charge=1)

    @property
    def answer(self) -> float:
        return slater_energy(self.ion) - slater_energy(self.atom)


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


def mark(problem: Problem, typed: str) -> Verdict:
    given = read_number(typed)
    if abs(given - problem.answer) < TOLERANCE:
        return Verdict(True)
    slips = (why for value, why in _slips(problem) if abs(given - value) < TOLERANCE)
    return Verdict(False, next(slips, ""))


def mark_energy(
    problem: EnergyProblem, typed: str, unit: str, per_hartree: Mapping[str, float]
) -> Verdict:
    """`typed` is in `unit`, one of `per_hartree`, and may end with it."""
    digits = re.sub(rf"(?i){re.escape(unit)}$", "", typed.strip()).strip() or typed
    thousands = re.fullmatch(r"-?[1-9][0-9]?[,\s][0-9]{3}(\.[0-9]*)?", digits)
    in_thousands = thousands and per_hartree[unit] > 1000
    given = read_number(re.sub(r"[,\s]", "", digits) if in_thousands else digits)

    def is_close(energy: float, symbol: str = unit) -> bool:
        miss = abs(given / per_hartree[symbol] - energy)
        return miss < max(ENERGY_TOLERANCE, ENERGY_SHARE * abs(energy))

    if is_close(problem.answer):
        return Verdict(True)
    for other, factor in per_hartree.items():
        if is_close(problem.answer, other):
            ratio = per_hartree[unit] / factor
            step = f"Multiply it by {ratio:.5g}" if ratio > 1 else f"Divide it by {1 / ratio:.5g}"
            return Verdict(False, f"That is the answer in {other}. {step} to get {unit}.")
    slips = (why for value, why in _energy_slips(problem) if is_close(value))
    return Verdict(False, next(slips, ""))


def _energy_slips(problem: EnergyProblem) -> Iterator[tuple[float, str]]:
    right, outer = problem.answer, group_energies(problem.atom)[-1]
    yield (
        -right,
        "Subtract the atom's energy from the ion's. Removing an electron takes energy, so the "
        "answer is positive.",
    )
    yield (
        -outer.value / outer.count,
        "That is the energy of one electron in the atom. The other electrons of its group are "
        "shielded less in the ion, so you need to work out both totals.",
    )
    n = problem.atom.configuration.subshells[-1].n
    yield (
        right * (outer.n_star / n) ** 2,
        f"You used n = {n}. Slater replaces it by the smaller n* = {outer.n_star}.",
    )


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
        "You counted the electron itself. An electron does not shield itself, so count only the "
        "other electrons in its group.",
    )
    if shell.l >= 2:
        same_shell, next_in = count(shell.n, 0, 1), count(shell.n - 1, 0, 1, 2, 3)
        for electrons in (same_shell, next_in, same_shell + next_in):
            yield (
                right + 0.15 * electrons,
                "You used 0.85 for a d electron. For a d electron, each electron in a group to the "
                "left counts 1.00.",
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
    yield z - right, "That is the shielding constant σ. Subtract it from Z."
    if state.charge:
        neutral = atom(z).configuration
        yield z_eff(neutral), f"You used the neutral atom. The ion is {shells.pretty}."
        yield (
            right - state.charge,
            f"You used the number of electrons for Z. Z counts the protons, so it is still {z}.",
        )
    yield (
        with_coefficient("1s", 0.35),
        "In the 1s group, the other electron counts 0.30 and not 0.35.",
    )
    yield (
        with_coefficient("shell n-1", 1.0),
        "For an s or p electron, each electron in the next shell inwards counts 0.85 and not 1.00.",
    )
    if shell.l <= 1:
        yield (
            right - 0.15 * count(shell.n - 1, 2, 3),
            f"You counted {shell.n - 1}d as 1.00. For an s or p electron, every electron in the "
            "next shell inwards counts 0.85, and that includes its d electrons.",
        )
    core = shells.electrons - sum(q for _, q in shells.split_core()[1])
    for hidden in (core, sum(q for other, q in shells if other.n < shell.n)):
        yield (
            z - hidden,
            "That is Z minus the number of core electrons. In Slater's rules the other electrons "
            "in the same group count too, and not every inner electron counts in full.",
        )
    yield (
        with_coefficient("deeper", 0.85),
        "Electrons that are two or more shells further in count 1.00 and not 0.85.",
    )
    yield (
        with_coefficient("outer", 0.35),
        "You counted electrons in groups to the right. In Slater's rules they do not shield at "
        "all.",
    )
