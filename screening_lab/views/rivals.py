"""Which configuration wins?"""

from functools import partial

import pandas as pd

import physics
from physics.atoms.ls_terms import pretty_term
from physics.atoms.text.configurations import parse_configuration
from physics.energies.rivals import rivals
from physics.methods import LIMIT, Solver
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.units import Unit
from screening_lab.export.tables import Columns, Table
from screening_lab.figures.rivals import ground_word, outer_part, rivals_figure
from screening_lab.text import listed, number
from screening_lab.ui import controls, display, messages, progress
from screening_lab.ui.picker import Selection


def show(chosen: Selection) -> None:
    unit, atom = chosen.style.energy, chosen.atom
    ground = physics.atom(atom.z, charge=atom.charge)
    with controls.row():
        for name in ("K", "Cr", "Cu", "Fe2+"):
            controls.preset(physics.atom(name).pretty_name, {"atom": name})
    if chosen.method == "published":
        raise messages.NotApplicable(
            "The papers print exponents for one or two configurations of each atom, not for all.",
            {"Switch to: Hartree-Fock": {"method": LIMIT}},
        )
    tables, refusals = {}, []
    for method in dict.fromkeys([chosen.method, "minimal" if chosen.method == LIMIT else LIMIT]):
        try:
            table = progress.shared(
                ("rivals", atom.z, atom.configuration, method),
                f"{METHODS[method].name}: solving each configuration",
                len(rivals(atom)),
                partial(_rank, atom, method),
            )
            _energy_of(table, ground)
        except (physics.InputError, physics.ConvergenceError) as refusal:
            refusals.append(f"{METHODS[method].name}: {refusal}")
        else:
            tables[method] = table
    if not tables:
        raise messages.NotApplicable(refusals[0], {"Show chromium": {"atom": "Cr"}})
    verdicts = [_verdict(method, table, ground, unit) for method, table in tables.items()]
    display.chart(lambda look: rivals_figure(atom, tables, look), " ".join(verdicts))
    messages.note(
        "From K to Zn and from Rb to Cd, Hartree-Fock picks the wrong configuration only for Zr; "
        "the minimal basis often does, as one Slater function describes d badly. Correlation, "
        "which all these methods leave out, can move a level by an eV or more."
    )
    messages.warn(refusals)
    order = next(iter(tables.values()))
    columns: Columns = {
        "Configuration": [parse_configuration(text).pretty for text in order["configuration"]],
        "Term": [pretty_term(term) for term in order["term"]],
    }
    for method, table in tables.items():
        energies = table.set_index("configuration")["energy"].reindex(order["configuration"])
        header = f"Above the {ground_word(atom)} ({unit.symbol}), {METHODS[method].name}"
        columns[header] = ((energies - _energy_of(table, ground)) * unit.factor).tolist()
    display.table(Table(f"configurations {atom.name}", columns, unit.digits - 1))
    for method, table in tables.items():
        if failed := [
            outer_part(parse_configuration(c))
            for c in table["configuration"][table["energy"].isna()]
        ]:
            messages.note(f"{METHODS[method].name} cannot hold {listed(failed)}.")


def _rank(atom: physics.Atom, method: str, solver: Solver) -> pd.DataFrame:
    return physics.rank_configurations(atom, method, solver=solver)


def _energy_of(table: pd.DataFrame, ground: physics.Atom) -> float:
    energies = table[table["configuration"] == str(ground.configuration)]["energy"].dropna()
    if energies.empty:
        raise physics.ConvergenceError(f"It cannot hold the ground state, {ground.pretty}.")
    return float(energies.iloc[0])


def _verdict(method: str, table: pd.DataFrame, ground: physics.Atom, unit: Unit) -> str:
    table, name, word = table.dropna(), METHODS[method].name, ground_word(ground)
    if len(table) < 2:
        return f"{name} holds no rival."
    first, second = (outer_part(parse_configuration(c)) for c in table["configuration"][:2])
    right = table["configuration"][0] == str(ground.configuration)
    gap = (table["energy"][1] if right else _energy_of(table, ground)) - table["energy"][0]
    amount = f"{number(gap * unit.factor, unit.digits - 1)} {unit.symbol}"
    if right:
        return f"<b>{name}</b> picks the {word} {first}, {amount} below {second}."
    judged = "is wrong here" if word == "observed" else "differs"
    known = outer_part(ground.configuration)
    return f"<b>{name}</b> {judged}: it puts {first} {amount} below the {word} {known}."
