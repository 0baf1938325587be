"""One layer of the periodic table, and what it says of the chosen atom."""

from functools import partial

import pandas as pd

from physics import InputError, Solution
from physics.atoms.elements import MAX_Z
from physics.atoms.families import neutral_atoms
from physics.methods.published import printed_radii
from physics.solution.result import has_diffuse_f, valence
from screening_lab.catalogue import layers, methods, quantities
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.properties import PROPERTIES
from screening_lab.catalogue.quantities import QUANTITIES
from screening_lab.figures.agreement import agreement
from screening_lab.figures.layers import Layer, make_layer, trend_layer
from screening_lab.figures.periodic import periodic_figure
from screening_lab.figures.trend import lines
from screening_lab.text import number
from screening_lab.ui import display, element_clicks, messages, progress
from screening_lab.ui.picker import Selection
from screening_lab.views import against_z, measures

_PALLADIUM = 46


def show(chosen: Selection, shown: str, filling: str, *, mark: bool) -> None:
    atom, method = chosen.atom, layers.layer_method(shown, chosen.method)
    if method and shown in layers.TREND_LAYERS:
        layer, remark = _trend_layer(shown, method, chosen)
        _draw(layer, atom.z if mark else None, remark)
        return
    table = progress.whole_table(method, MAX_Z, filling) if method else pd.DataFrame()
    layer = make_layer(shown, method, table, filling)
    solution, notes = against_z.highlighted(chosen, method, MAX_Z) if method else (None, [])
    artefact = (
        "The numbers in brackets are an artefact: one Slater function puts 4f outside the atom, "
        "and Hartree-Fock does not."
    )
    remarks = [artefact] * bool(layer.off_scale & set(layer.values))
    if layer.notes.get(_PALLADIUM) == "set by 4d":
        remarks.append("Palladium is so small because it has no 5s electron.")
    _draw(layer, atom.z if mark else None, " ".join(remarks))
    if solution:
        messages.lead(f"{atom.pretty} itself: {_own_value(solution, shown, layer, chosen)}")
    if "printed" in shown and (printed := printed_radii().get(atom.z)):
        problem = f" Note: {printed.note}." if printed.note else ""
        messages.lead(f"Printed for {atom.symbol} in Fig. 3: {printed.text} Å.{problem}")
    against_z.show_notes(solution, notes)


def _draw(layer: Layer, marked: int | None, remark: str) -> None:
    key, select_clicked = element_clicks.listen()
    display.chart(
        lambda look: periodic_figure(layer, marked, look),
        f"Click an element to choose it. Shown: {layer.source}. {remark}",
        key=key,
        on_click=select_clicked,
        container="periodic-table-scroll",
    )


def _trend_layer(quantity: str, method: str, chosen: Selection) -> tuple[Layer, str]:
    atoms = neutral_atoms(methods.last_z(method), "observed")
    try:
        (table,) = progress.shared(
            ("trend", quantity, tuple(atoms), method),
            f"{METHODS[method].name}: solving {len(atoms)} atoms, once for all visitors",
            len(atoms) * (1 + (quantity == "ionisation")),
            partial(lines, quantity, atoms, method),
        ).values()
    except InputError as refusal:
        offer = {"Switch to: Hartree-Fock": {"method": "hartree-fock"}}
        raise messages.NotApplicable(str(refusal), offer) from None
    gaps = [problem for problem in table["problem"] if problem]
    remarks = [agreement(quantity, method, table, chosen.style), PROPERTIES[quantity].limits]
    return trend_layer(quantity, method, table), " ".join(remarks + gaps[:1])


def _own_value(solution: Solution, shown: str, layer: Layer, chosen: Selection) -> str:
    if shown.startswith("z_eff"):
        quantity, orbital = quantities.quantity_for(solution.method, shown), valence(solution)
        value = number(getattr(orbital, quantity), 2)
        return f"{QUANTITIES[quantity].symbol} = {value} for {orbital.label}. {measures.link()}"
    length = chosen.style.length
    radius = number(solution.radius * length.factor, length.digits)
    artefact = has_diffuse_f(solution) and solution.atom.z in layer.off_scale
    return (
        f"{radius} {length.symbol}, set by {solution.outermost.label}."
        + " That is the artefact, and not the size of the atom." * artefact
    )
