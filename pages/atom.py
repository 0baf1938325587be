"""One atom by every method, side by side."""

import streamlit as st

from physics.atoms.ls_terms import hund_term
from screening_lab import cache
from screening_lab.figures.atom import comparison_figure
from screening_lab.labels import NEEDS_EXPONENT, QUANTITIES, R_MAX, Z_EFF
from screening_lab.methods import CHOICES, METHODS
from screening_lab.ui import controls, display, messages, shell
from screening_lab.views import atom as view

LEADS = {
    "sigma": "σ is how much of the nuclear charge the other electrons hide. The rules estimate it "
    "by counting; the minimal basis finds it by minimising the energy.",
    "z_eff": f"{Z_EFF} = Z − σ is the charge that an electron feels. It falls from shell to shell.",
    "zeta": (
        f"ζ = {Z_EFF}/n sets how fast an orbital decays. Slater divides by his n* in place of n."
    ),
    "r_max": f"{R_MAX} is the peak of an orbital's main lobe. Hartree-Fock is the limit that the "
    "simpler methods approach.",
}

chosen, heading = shell.start("Atom")
atom, style = chosen.atom, chosen.style
with heading:
    symbols = {key: QUANTITIES[key].symbol for key in LEADS}
    quantity = controls.choice("show", "Quantity", symbols, hide_label=True)
own = cache.solve(atom, chosen.method)
compared = {"slater", "clementi", "published", "minimal", "hartree-fock", chosen.method}
solutions, refusals = cache.solve_all(atom, [method for method in CHOICES if method in compared])
if quantity in NEEDS_EXPONENT and not any(METHODS[m].has_exponents for m in solutions):
    raise messages.NotApplicable(
        f"No method with one exponent per orbital can solve this state. {refusals['minimal']}",
        {"Show the radii": {"show": "r_max"}},
    )

left, right = st.columns([7, 3], gap="medium")
with left:
    display.chart(
        lambda look: comparison_figure(list(solutions.values()), quantity, look),
        LEADS[quantity],
        width=850,
    )
with right:
    st.html(view.box_diagram(atom))
    if atom.term != str(hund_term(atom.configuration)):
        messages.note("The arrows follow Hund's rule. The chosen term mixes other arrangements.")
    display.table(view.energy_table(solutions, style))
    for method, reason in refusals.items():
        messages.note(f"**{METHODS[method].name}.** {messages.literal(reason)}")

messages.warn_about(*solutions.values(), orbital_energies_of=own)
display.table(view.side_by_side(solutions, quantity, style))
st.subheader(f"{METHODS[chosen.method].name}: every orbital", anchor=False)
display.table(view.orbital_table(own, style))
