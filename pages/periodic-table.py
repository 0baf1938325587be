"""The periodic table of radii: Fig. 3 of 1967."""

import pandas as pd

from physics.atoms.elements import MAX_Z
from physics.methods.published import printed_radii
from physics.survey import has_diffuse_f
from screening_lab import surveys
from screening_lab.figures.periodic import periodic_figure
from screening_lab.labels import QUANTITIES, number
from screening_lab.ui import controls, display, element_clicks, messages, progress, shell
from screening_lab.views import measures, trends

chosen, heading = shell.start("Periodic table")
atom, length = chosen.atom, chosen.style.length
with heading:
    shown = controls.select("show", "Colour by", surveys.LAYERS, width=250, hide_label=True)
    with controls.more():
        filling = trends.filling_choice()
method = surveys.layer_method(shown, chosen.method)
table = progress.whole_table(method, MAX_Z, filling) if method else pd.DataFrame()
layer = surveys.make_layer(shown, method, table, filling)
solution, notes = trends.highlighted(chosen, method, MAX_Z) if method else (None, [])

key, select_clicked = element_clicks.listen()
lead = f"Click an element to choose it. Shown: {layer.source}."
if layer.off_scale & set(layer.values):
    lead += (
        " The numbers in brackets are an artefact: one Slater function puts 4f outside the atom, "
        "and Hartree-Fock does not."
    )
display.chart(
    lambda look: periodic_figure(layer, atom.z, look),
    lead,
    key=key,
    on_click=select_clicked,
    container="periodic-table-scroll",
)
if solution and shown.startswith("z_eff"):
    quantity = surveys.quantity_for(solution.method, shown)
    valence = list(solution.orbitals.values())[-1]
    value = f"{QUANTITIES[quantity].symbol} = {number(getattr(valence, quantity), 2)}"
    messages.lead(f"{atom.pretty} itself: {value} for {valence.label}. {measures.link()}")
elif solution:
    radius = number(solution.radius * length.factor, length.digits)
    messages.lead(
        f"{atom.pretty} itself: {radius} {length.symbol}, set by {solution.outermost.label}."
        + " That is the artefact, and not the size of the atom."
        * (has_diffuse_f(solution) and atom.z in layer.off_scale)
    )
if "printed" in shown and (printed := printed_radii().get(atom.z)):
    problem = f" Note: {printed.note}." if printed.note else ""
    messages.lead(f"Printed for {atom.symbol} in Fig. 3: {printed.text} Å.{problem}")
trends.show_notes(solution, notes)
