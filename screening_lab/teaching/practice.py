"""The kinds of practice set. A new one is a record in `KINDS`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from physics.methods import Solver
from physics.practice.slater import draw_problems, with_energies
from physics.practice.unknowns import ionisation_problems, spectrum_problems
from physics.rules.slater import SLATER, SLATER_N_STAR
from screening_lab.catalogue.citations import PAPERS
from screening_lab.catalogue.units import ENERGIES
from screening_lab.paths import asset
from screening_lab.teaching.exercises import AnyProblem


@dataclass(frozen=True)
class Kind:
    name: str
    title: str
    """Of the worksheet, of its file, and of the recipe beside the problems."""
    draw: Callable[[str, int, Solver], Sequence[AnyProblem]]
    """From a seed and a count."""
    recipes: tuple[str, ...]
    """The files of assets/recipes/ that say how to solve them."""
    source: str
    has_energies: bool = True


_SLATER = f"The rules are from {PAPERS['slater1930']}."

KINDS = {
    "slater": Kind(
        "Effective nuclear charge by Slater's rules",
        "Slater's rules",
        lambda seed, count, _: draw_problems(seed, count),
        ("slater",),
        _SLATER,
        has_energies=False,
    ),
    "formula": Kind(
        "Slater's rules and his energy formula",
        "Slater's rules",
        lambda seed, count, _: with_energies(draw_problems(seed, count), seed),
        ("slater", "formula"),
        _SLATER,
    ),
    "spectrum": Kind(
        "Name the element from its spectrum",
        "Photoelectron spectra",
        spectrum_problems,
        ("spectrum",),
        "These spectra are calculated: each binding energy is minus a Hartree-Fock orbital energy. "
        "Measured peaks come in the same order, but their energies can differ by about a quarter.",
    ),
    "ionisation": Kind(
        "Name the element from its ionisation energies",
        "Successive ionisation energies",
        lambda seed, count, _: ionisation_problems(seed, count),
        ("ionisation",),
        "The ionisation energies are from the NIST Atomic Spectra Database.",
    ),
}


def recipe(*names: str) -> str:
    """How to solve a kind of problem, as HTML for a page or a worksheet."""
    hartree = [f"{u.factor:.5g}&nbsp;{u.symbol}" for u in ENERGIES.values() if u.factor != 1]
    return "".join(asset(f"recipes/{name}.html") for name in names).format(
        rule=SLATER,
        n_star=", ".join(f"{value:g}" for value in SLATER_N_STAR),
        hartree=" = ".join(hartree),
    )
