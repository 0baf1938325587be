"""The periodic table of radii: Fig. 3 of 1967."""

import pandas as pd

from physics.atoms.elements import MAX_Z
from physics.methods.published import printed_radii
from screening_lab import surveys
from screening_lab.figures.periodic import periodic_figure
from screening_lab.labels import number
from screening_lab.ui import controls, display, element_clicks, messages, progress, shell
from screening_lab.views import trends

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
    lead += " Brackets mark a diffuse 4f, which is kept off the colour scale."
display.chart(
    lambda look: periodic_figure(layer, atom.z, look),
    lead,
    key=key,
    on_click=select_clicked,
    container="periodic-table-scroll",
)
if solution:
    radius = number(solution.radius * length.factor, length.digits)
    messages.lead(
        f"{atom.pretty} itself: {radius} {length.symbol}, set by {solution.outermost.label}."
    )
if "printed" in shown and (printed := printed_radii().get(atom.z)):
    problem = f" Note: {printed.note}." if printed.note else ""
    messages.lead(f"Printed for {atom.symbol} in Fig. 3: {printed.text} Å.{problem}")
trends.show_notes(solution, notes)
