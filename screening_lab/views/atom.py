"""One atom: the picture of screening, and every method side by side."""

import streamlit as st

from physics import Solution
from physics.atoms.ls_terms import hund_term
from physics.energies.level_order import misordered
from physics.methods import LIMIT
from screening_lab.catalogue import pages
from screening_lab.catalogue.methods import CHOICES, METHODS
from screening_lab.catalogue.quantities import NEEDS_EXPONENT, R_MAX, Z_EFF
from screening_lab.compute import cache
from screening_lab.figures.atom import comparison_figure
from screening_lab.figures.felt import felt_figure
from screening_lab.text import listed, number
from screening_lab.ui import controls, display, messages
from screening_lab.ui.picker import Selection
from screening_lab.views import atom_tables, measures

_LEADS = {
    "sigma": "σ, the textbook's S, stands for the charge that the other electrons hide. The rules "
    "estimate it by counting; the minimal basis finds it by minimising the energy.",
    "z_eff": f"{Z_EFF} = Z − σ sums up the charge that an electron feels in one number.",
    "sigma_mean": "This σ comes from each orbital's mean radius, so every method has it. For a "
    "rule it is measured on that rule's functions, and is not the sum of its coefficients.",
    "z_eff_mean": "The charge of the one-electron ion whose orbital has the same mean radius. For "
    "a rule it is measured on that rule's functions.",
    "zeta": (
        f"ζ = {Z_EFF}/n sets how fast an orbital decays. Slater divides by his n* in place of n."
    ),
    "r_max": f"{R_MAX} is the peak of an orbital's main lobe. Hartree-Fock is the limit that the "
    "simpler methods approach.",
}


def choose_orbital(solution: Solution) -> str:
    return controls.orbital(solution.orbitals, solution.outermost.label)


def picture(solution: Solution, label: str) -> None:
    atom = solution.atom
    left, right = st.columns([7, 3], gap="medium")
    with left:
        display.chart(
            lambda look: felt_figure(solution, label, look),
            picture_lead(solution, label),
            key="picture",
            width=850,
        )
    with right:
        st.html(atom_tables.box_diagram(atom))
        if atom.ls not in (None, hund_term(atom.configuration)):
            messages.note(
                "The arrows follow Hund's rule. The chosen term mixes other arrangements."
            )
        display.table(atom_tables.summary_table(solution))


def picture_lead(solution: Solution, label: str) -> str:
    atom = solution.atom
    if atom.configuration.electrons == 1:
        return "With one electron nothing screens: it feels the whole nucleus at every distance."
    text = (
        f"Electrons closer in hide part of the nucleus, so the charge felt falls from {atom.z} to "
        f"{number(atom.charge + 1, 0)}."
    )
    if solution.orbitals[label].nodes:
        text += f" An inner lobe of {label} reaches in to where it is still high."
    return f"{text} {Z_EFF} is one number that stands for the whole curve."


def side_by_side(chosen: Selection) -> None:
    atom, style = chosen.atom, chosen.style
    own = cache.solve(atom, chosen.method)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader("Method by method", anchor=False, width="content")
        quantities = ("sigma", "z_eff", "zeta", "r_max")
        quantity = measures.choose(quantities, chosen.method, strict=False)
    compared = {"slater", "clementi", "published", "minimal", LIMIT, chosen.method}
    solutions, refusals = cache.solve_all(atom, [key for key in CHOICES if key in compared])
    if quantity in NEEDS_EXPONENT and not any(METHODS[m].has_exponents for m in solutions):
        raise messages.NotApplicable(
            f"No method with one exponent per orbital can solve this state. {refusals['minimal']}",
            {"Show σ from the mean radii": {"show": "sigma_mean"}},
        )
    left, right = st.columns([7, 3], gap="medium")
    with left:
        display.chart(
            lambda look: comparison_figure(list(solutions.values()), quantity, look),
            f"{_LEADS[quantity]} {measures.link()}",
            width=850,
        )
    with right:
        display.table(atom_tables.energy_table(solutions, style))
        formula = pages.address("rules", atom=str(atom), view="energy")
        messages.note(
            f'For exercises, use <a class="link" href="{formula}">Slater\'s energy formula</a>.'
        )
        for method, reason in refusals.items():
            messages.note(f"**{METHODS[method].name}.** {messages.literal(reason)}")
    display.table(atom_tables.side_by_side(solutions, quantity, style))
    st.subheader(f"{METHODS[chosen.method].name}: every orbital", anchor=False)
    messages.warn_about(*solutions.values(), orbital_energies_of=own)
    if LIMIT in solutions:
        messages.warn(order_warnings(own, solutions[LIMIT]))
    display.table(atom_tables.orbital_table(own, style))


def order_warnings(solution: Solution, limit: Solution) -> list[str]:
    """Relativity may change the order rightly; a smaller basis does not."""
    pairs = [] if METHODS[solution.method].relativistic else misordered(solution, limit)
    wrong = listed([f"{a} above {b}" for a, b in pairs])
    return [
        f"{METHODS[solution.method].name}: the orbital energies of {solution.atom.pretty_name} "
        f"have {wrong}, but Hartree-Fock has the opposite order. Take orbital energies from "
        "Hartree-Fock."
    ] * bool(pairs)
