"""A property along a period, a group or any run of atoms and ions; and the textbook's table."""

from collections.abc import Sequence
from functools import partial

import pandas as pd

import physics
from physics.atoms.naming import distinct_names
from physics.reading.lists import read_series
from physics.trends.properties import FORMULA
from screening_lab.catalogue import quantities
from screening_lab.catalogue.methods import DOUBLE_ZETA_ENDS, METHODS
from screening_lab.catalogue.properties import PROPERTIES, SOURCES, methods_for
from screening_lab.catalogue.quantities import QUANTITIES
from screening_lab.compute import cache
from screening_lab.compute.fallback import holding
from screening_lab.export.tables import Columns, Table
from screening_lab.figures.agreement import agreement
from screening_lab.figures.trend import Line, Trend, lines, trend_figure
from screening_lab.teaching.textbook import wide_table
from screening_lab.text import listed, number
from screening_lab.ui import controls, display, messages, progress
from screening_lab.ui.picker import Selection
from screening_lab.views import measures

MAX_SPECIES = 118
_EXAMPLES = {
    "Ionisation energy, H to Kr": {"formula": "on"},
    "Second ionisation energy": {"atoms": "He-Ca", "charge": "1"},
    "Radius down group 1": {"show": "radius", "atoms": "group 1"},
    "Lanthanide contraction": {"show": "radius", "atoms": "La-Lu", "charge": "3", "length": "pm"},
    "Electronegativity, period 2": {"show": "electronegativity", "atoms": "period 2"},
    "3d against 4s": {"show": "orbital_energy", "atoms": "K-Zn"},
}


def _species(default: str) -> list[physics.Atom]:
    typed = controls.text("atoms", "Range, period, group or list", default, width=210)
    charge = controls.whole_number("charge", "Charge", -3, 117, 0, width=125)
    try:
        atoms = read_series(typed, charge)
        if len(atoms) > MAX_SPECIES:
            raise physics.InputError(f"That is {len(atoms)} species; the limit is {MAX_SPECIES}.")
    except physics.InputError as refusal:
        offer = {f"Show {default.replace('-', ' to ')}": {"atoms": None, "charge": None}}
        raise messages.NotApplicable(str(refusal), offer) from None
    return atoms


def _require_in_range(atoms: Sequence[physics.Atom], method: str) -> None:
    """Double zeta alone is cut short for its cost; the others refuse each atom themselves."""
    if method == "double-zeta" and max(each.z for each in atoms) > METHODS[method].last_z:
        raise messages.NotApplicable(
            DOUBLE_ZETA_ENDS,
            {"Switch to: Hartree-Fock": {"method": "hartree-fock", "overlay": None}},
        )


def show(chosen: Selection) -> None:
    with controls.row():
        names = {key: about.name for key, about in PROPERTIES.items()}
        quantity = controls.select("show", "Property", names, width=260)
        atoms = _species("H-Kr")
        usable = methods_for(quantity)
        main = next(key for key in (chosen.method, "hartree-fock", *usable) if key in usable)
        others = {key: METHODS[key].name for key in usable if key != main}
        overlaid = []
        if quantity == "ionisation":
            del others[FORMULA]
            overlaid += [FORMULA] * controls.switch("formula", "Slater's formula")
        if others:
            with controls.more("More methods"):
                overlaid += controls.several("overlay", "Overlay", others)
        reset = dict.fromkeys(("show", "atoms", "charge", "formula", "overlay"))
        controls.menu("Examples", {label: reset | own for label, own in _EXAMPLES.items()})
    tables: dict[Line, pd.DataFrame] = {}
    refusals = []
    for method in [main, *overlaid]:
        _require_in_range(atoms, method)
        try:
            tables |= progress.shared(
                ("trend", quantity, tuple(atoms), method),
                f"{METHODS[method].name}: solving {len(atoms)} species",
                len(atoms) * {"ionisation": 2, "orbital_energy": 4}.get(quantity, 1),
                partial(lines, quantity, atoms, method),
            )
        except physics.InputError as refusal:
            refusals.append(f"{METHODS[method].name} gives nothing here. {refusal}")
    if not tables:
        offers = (
            {"Use the minimal basis": {"method": "minimal"}}
            if main != "minimal" and "bound" in refusals[0]
            else {}
        )
        raise messages.NotApplicable(
            refusals[0], offers | {"Show H to Kr": {"atoms": None, "charge": None}}
        )
    trend, about = Trend(quantity, atoms, tables), PROPERTIES[quantity]
    errors = [
        agreement(quantity, method, table, chosen.style) for (method, _), table in tables.items()
    ]
    remarks = [*errors, about.limits]
    if quantity.startswith("z_eff"):
        remarks = [*_ends(trend), *remarks, measures.link()]
    display.chart(lambda look: trend_figure(trend, look), " ".join(remarks))
    messages.note(f"Computed as {about.definition}.")
    if main != chosen.method and len(usable) > 1:
        refusals.append(
            "The papers print exponents for neutral atoms only, so Hartree-Fock is shown."
        )
    messages.warn(refusals)
    _explain_gaps(trend)
    display.table(_numbers(trend, chosen))


def _ends(trend: Trend) -> list[str]:
    """For each line, its first and last value."""
    names, sentences = distinct_names(trend.atoms, pretty=True), []
    for line, table in trend.tables.items():
        if len(values := table["computed"].dropna()) > 1:
            first, last = (f"{number(values[k], 2)} in {names[k]}" for k in values.index[[0, -1]])
            sentences.append(f"{trend.name(line)}: from {first} to {last}.")
    return sentences


def _explain_gaps(trend: Trend) -> None:
    for method in trend.methods:
        own = [table for (key, _), table in trend.tables.items() if key == method]
        gaps = [place for place in range(len(trend.atoms)) if all(t["problem"][place] for t in own)]
        if not gaps:
            continue
        names = [trend.atoms[place].pretty_name for place in gaps]
        which = listed(names) if len(names) <= 6 else f"{names[0]} and {len(names) - 1} others"
        messages.warn(
            [f"{METHODS[method].name} has no value for {which}. {own[0]['problem'][gaps[0]]}"]
        )
        unbound = [trend.atoms[place] for place in gaps if trend.atoms[place].charge < 0]
        if method == trend.methods[0] and unbound and (holder := holding(unbound, method)):
            controls.preset(f"Switch to: {METHODS[holder].name}", {"method": holder})


def _numbers(trend: Trend, chosen: Selection) -> Table:
    unit = PROPERTIES[trend.quantity].unit(chosen.style)
    suffix = f" ({unit.symbol})" * bool(unit.symbol)
    columns: Columns = {"Species": [each.pretty for each in trend.atoms]}
    for line, table in trend.tables.items():
        columns[trend.name(line) + suffix] = (table["computed"] * unit.factor).tolist()
    if (known := trend.first)["tabulated"].notna().any():
        columns[f"Tabulated{suffix}"] = (known["tabulated"] * unit.factor).tolist()
        columns["Source"] = [
            SOURCES[source][0] + f" ({origin})" * (origin != "measured") if source else None
            for source, origin in zip(known["source"], known["origin"], strict=True)
        ]
    name = f"trend {trend.quantity} {trend.atoms[0].name} {trend.atoms[-1].name}"
    return Table(name, columns, unit.digits if unit.symbol else 2)


def textbook(chosen: Selection) -> None:
    method = chosen.method
    with controls.row():
        atoms = _species("H-Ar")
        quantity = measures.choose(("z_eff", "sigma", "zeta", "r_max"), method, "z_eff")
    _require_in_range(atoms, method)
    try:
        quantities.quantity_for(method, quantity)
    except physics.InputError as refusal:
        raise messages.NotApplicable(
            str(refusal), {"Use the minimal basis": {"method": "minimal"}}
        ) from None
    frame = progress.shared(
        ("textbook", quantity, tuple(atoms), method),
        f"{METHODS[method].name}: solving {len(atoms)} species",
        len(atoms),
        lambda solver: physics.textbook_table(atoms, quantity, method, solver=solver),
    )
    names = distinct_names(atoms, pretty=True)
    messages.lead(
        f"{QUANTITIES[quantity]} of each subshell in the observed ground state, by "
        f"{METHODS[method].prose}. {measures.link()}"
    )
    display.table(wide_table(frame, names, quantity, method, chosen.style.length))
    if empty := [place for place, key in enumerate(frame) if frame[key].isna().all()]:
        reason = cache.solve_all(atoms[empty[0]], [method])[1].get(method, "")
        which = listed([names[place] for place in empty])
        messages.warn([f"{METHODS[method].name} has no values for {which}. {reason}"])
