"""Screening constants against Z: Fig. 1 of 1963, and Figs. 1 and 4 of 1967."""

import streamlit as st

from physics import InputError
from physics.atoms.families import neutral_atoms
from physics.trends.whole_table import printed_table, rule_table
from screening_lab.catalogue import methods, quantities
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.quantities import NEEDS_EXPONENT, R_MAX
from screening_lab.figures.against_z import PRESETS, Curves, screening_figure
from screening_lab.ui import controls, display, messages, progress, shell
from screening_lab.views import against_z, measures

FIGURES = {
    "1963": "H to Kr (Fig. 1, 1963)",
    "1967": "H to Rn (Fig. 1, 1967)",
    "all": "H to Og",
    "prime": "σ′, H to Rn (Fig. 4, 1967)",
}
OVERLAYS = {"slater": "Slater", "clementi": "Clementi", "printed": "Printed"}
LEADS = {
    "sigma": "In the minimal-basis SCF, σ of 2s goes on rising after its shell is full. Outer "
    "electrons are a small part of the cause: with nodes in the orbital, this σ grows with Z.",
    "z_eff": "Inner electrons feel most of each added proton. Outer ones gain little while a d or "
    "f shell fills beneath them.",
    "sigma_mean": "This σ comes from the mean radius. By Hartree-Fock, 2s is screened less than "
    "2p, and both gain little once their shell is full, as Slater assumed.",
    "z_eff_mean": "The charge of the one-electron ion whose orbital has the same mean radius. "
    "Inner electrons feel nearly every added proton.",
    "zeta": "A larger exponent is a more compact orbital. Each grows roughly linearly with Z.",
    "sigma_prime": f"σ′ = Z − n²/{R_MAX} is the screening that an orbital's size implies, so it "
    "needs no exponent.",
}

chosen, heading = shell.start("Screening constants")
method = chosen.method
by_radius = not METHODS[method].has_exponents
with heading:
    ranges = {key: last for key, (quantity, last) in PRESETS.items() if quantity == "sigma"}
    default = against_z.covering(chosen.atom.z, ranges)
    preset = controls.select("figure", "Range", FIGURES, default, width=230, hide_label=True)
    quantity, last = PRESETS[preset]
    if preset != "prime":
        first = "sigma_prime" if by_radius else "sigma"
        first = "sigma_mean" if METHODS[method].relativistic else first
        quantity = measures.choose(
            ("sigma", "z_eff", "zeta", "sigma_prime"), method, first, opening="sigma"
        )
    overlays = []
    with controls.more():
        subshells = against_z.subshell_choice(last)
        filling = against_z.filling_choice()
        mark = against_z.mark_choice()
    if quantity in NEEDS_EXPONENT:
        with st.container(horizontal=True, vertical_alignment="center", width="content"):
            messages.note("Overlay:", inline=True)
            overlays = controls.several("overlay", "Overlay", OVERLAYS, hide_label=True)
try:
    quantities.quantity_for(method, quantity)
except InputError as refusal:
    offers = {"Show σ": {"show": "sigma_mean"}, "Use the minimal basis": {"method": "minimal"}}
    raise messages.NotApplicable(str(refusal), offers) from None

table = progress.whole_table(method, last, filling)
solution, notes = against_z.highlighted(chosen, method, last, mark=mark)
end = methods.last_z(method, last)
with_printed = "printed" in overlays or (method == "published" and quantity in NEEDS_EXPONENT)
rules = [rule for rule in overlays if rule not in ("printed", method)]
curves = Curves(
    method,
    table,
    end,
    filling,
    {rule: rule_table(neutral_atoms(end, filling), rule) for rule in rules},
    printed_table(neutral_atoms(end, filling)) if with_printed else None,
    solution,
)
lead = LEADS[quantity]
if quantity == "sigma_prime" and METHODS[method].relativistic:
    lead += " It knows nothing of relativity, and so falls below zero as inner orbitals contract."
display.chart(
    lambda look: screening_figure(curves, quantity, subshells, look), f"{lead} {measures.link()}"
)
against_z.show_notes(solution, notes)
if with_printed:
    messages.note(
        "Diamonds follow from the exponents printed by Clementi et al. (1963, 1967), as "
        "transcribed. Point at one to see the printed number and any known problem."
    )
