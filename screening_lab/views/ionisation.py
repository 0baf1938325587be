"""The views of ionisation energies, terms and their mixing."""

import numpy as np

import physics
from physics.atoms.elements import element
from physics.atoms.ls_terms import occurrences, pretty_term, term_counts
from physics.energies.levels import determinant_spectrum
from physics.methods.published import printed_ionisation_ev
from screening_lab.export.tables import Columns, Table
from screening_lab.figures.ionisation import ionisation_figure, levels_figure, mixing_figure
from screening_lab.figures.sources import stem
from screening_lab.labels import rounded
from screening_lab.methods import CHOICES, METHODS
from screening_lab.ui import controls, display, messages, progress
from screening_lab.ui.picker import Selection

ALUMINIUM = {"atom": "Al", "method": "breene", "energy": "eV"}
OXYGEN = {
    "atom": "O",
    "config": "[He] 2s2 2p3 3p1",
    "term": "3P",
    "method": "breene",
    "energy": "eV",
}
MAX_RELAXED = 40
MAX_TERMS = 2500
MAX_Z_DOUBLE_ZETA = 36


def successive(chosen: Selection) -> None:
    z, unit = chosen.atom.z, chosen.style.energy
    usable = {
        m: name
        for m, name in CHOICES.items()
        if m != "published" and (m != "double-zeta" or z <= MAX_Z_DOUBLE_ZETA)
    }
    if chosen.method not in usable:
        reason = (
            "The papers print exponents for neutral atoms only."
            if chosen.method == "published"
            else f"Optimising double zeta for all {z} ions would take minutes; here it ends at Kr."
        )
        raise messages.NotApplicable(
            reason, {"Switch to: Hartree-Fock": {"method": "hartree-fock"}}
        )
    with controls.row():
        controls.preset("Breene's aluminium", ALUMINIUM)
        with controls.more("Compare methods"):
            others = {m: name for m, name in usable.items() if m != chosen.method}
            overlaid = controls.several("overlay", "Overlay", others, ["hartree-fock"])
    tables = {
        method: progress.shared(
            ("ionisation", z, method),
            f"{METHODS[method].name}: solving {z} ions",
            z,
            lambda solver, method=method: physics.ionisation_energies(z, method, solver=solver),  # type: ignore[misc]
        )
        for method in [chosen.method, *overlaid]
    }
    display.chart(
        lambda look: ionisation_figure(z, tables, look),
        "Each point is the difference of two total energies. The jumps come where a new shell is "
        "broken into. What Hartree-Fock misses is correlation at first, and relativity at the end.",
    )
    first = tables[chosen.method]
    columns: Columns = {
        "Ion": [physics.atom(z, charge=charge).pretty for charge in first["charge"]],
        f"NIST ({unit.symbol})": (first["nist"] * unit.factor).tolist(),
        "Origin": list(first["origin"]),
    }
    for method, table in tables.items():
        columns[f"{METHODS[method].name} ({unit.symbol})"] = (
            table["computed"] * unit.factor
        ).tolist()
        columns[f"Error, {METHODS[method].name} ({unit.symbol})"] = (
            table["error"] * unit.factor
        ).tolist()
    if printed := printed_ionisation_ev(z):
        columns["Breene, printed (eV)"] = [
            printed[q].text if q in printed else None for q in first["charge"]
        ]
    display.table(Table(f"ionisation energies {element(z).symbol}", columns, unit.digits - 1))
    if unlisted := int(first["nist"].isna().sum()):
        messages.note(
            f"NIST has no entry for {unlisted} of these ions. They take the regular filling, "
            "which may not be their ground state."
        )
    if printed:
        notes = " ".join(
            f"For {entry.text} eV, {entry.note}." for entry in printed.values() if entry.note
        )
        messages.note(
            "Breene's total energies lie above the minima of his own functions, so his values "
            f"differ from ours. {notes}"
        )
    for method, table in tables.items():
        if gaps := int(table["computed"].isna().sum()):
            messages.note(
                f"{METHODS[method].name}: {gaps} of the {z} steps are missing, where the "
                "method does not cover an ion."
            )
        if (table["computed"] <= 0).any():
            messages.warn(
                [
                    f"{METHODS[method].name} puts an ion below the one before it, so that step is "
                    "negative and is missing from the logarithmic chart."
                ]
            )


def levels(chosen: Selection) -> None:
    atom, method, unit = chosen.atom, chosen.method, chosen.style.energy
    count = sum(term_counts(atom.configuration).values())
    if count == 1:
        raise messages.NotApplicable(
            f"{atom.configuration.pretty} has the single term "
            f"{pretty_term(physics.terms(atom)[0])}, so there is nothing to compare. Several "
            "terms take at least two electrons and two holes in open shells.",
            {"Show Breene's oxygen, 2p³ 3p": OXYGEN},
        )
    if count > MAX_TERMS:
        raise messages.NotApplicable(
            f"{atom.configuration.pretty} has {count:,} terms; a diagram holds {MAX_TERMS:,}.",
            {"Show oxygen 2p³ 3p": OXYGEN},
        )
    with controls.row():
        controls.preset("Breene's oxygen, 2p³ 3p", OXYGEN)
        relax = count <= MAX_RELAXED and controls.switch(
            "relax", "Each term with its own orbitals", default=True
        )
    table = progress.shared(
        ("levels", atom.z, atom.configuration, method, relax),
        f"Solving {count} terms",
        count + 1 if relax else len(term_counts(atom.configuration)),
        lambda solver: physics.term_levels(atom, method, relax=relax, solver=solver),
    )
    lead = (
        f"The {count} terms of {atom.configuration.pretty} differ in how well the electrons "
        "avoid each other."
    )
    if table["parent"].any():
        lead += " A parent is the term of the inner open shells."
    if not relax:
        lead += " All share the orbitals of the configuration average."
    display.chart(lambda look: levels_figure(atom, table, method, relaxed=relax, style=look), lead)
    columns: Columns = {"Term": [pretty_term(label) for label in table["label"]]}
    if table["parent"].any():
        columns["Main parent"] = [pretty_term(parent) for parent in table["parent"]]
        columns["Its weight"] = table["weight"].tolist()
    columns[f"Total energy ({unit.symbol})"] = (table["energy"] * unit.factor).tolist()
    columns[f"Above the lowest ({unit.symbol})"] = (
        (table["energy"] - table["energy"].min()) * unit.factor
    ).tolist()
    display.table(Table(f"terms {stem(atom)} {method}", columns, max(unit.digits, 4)))
    if failed := [pretty_term(label) for label in table["label"][table["energy"].isna()]]:
        messages.warn([f"Not converged, and so not shown: {', '.join(failed)}."])


def mixing(chosen: Selection) -> None:
    atom, method, unit = chosen.atom, chosen.method, chosen.style.energy
    shells = atom.configuration
    if atom.ls is None or len(shells.open_shells) < 2 or occurrences(shells, atom.ls) < 2:
        offers: dict[str, dict[str, str]] = {"Show the three ³P terms of oxygen 2p³ 3p": OXYGEN}
        repeated = [str(term) for term, count in term_counts(shells).items() if count > 1]
        if repeated and len(shells.open_shells) > 1:
            offers[f"Show {pretty_term(repeated[0])} of {atom.pretty_name}"] = {"term": repeated[0]}
        raise messages.NotApplicable(
            "Mixing needs two open shells and a term that comes from more than one parent. "
            f"{atom.pretty} is not such a case.",
            offers,
        )
    result, spectrum = progress.shared(
        ("mixing", atom, method),
        "Diagonalising",
        2,
        lambda solver: (
            physics.term_mixing(atom, method, solver=solver),
            determinant_spectrum(atom, method, solver=solver),
        ),
    )
    display.chart(
        lambda look: mixing_figure(atom, result, method, look),
        "States of one term repel each other, and each takes on a little of the others' "
        "parents. The percentages are the weight of the main parent. All share the orbitals of "
        "the average.",
    )
    columns: Columns = {
        "State": [pretty_term(f"{atom.term}({k + 1})") for k in range(len(result.mixed))],
        f"Unmixed ({unit.symbol})": (result.unmixed * unit.factor).tolist(),
        f"Mixed ({unit.symbol})": (result.mixed * unit.factor).tolist(),
    }
    for parent in dict.fromkeys(result.parents):
        own = np.array(result.parents) == parent
        columns[f"Weight of {pretty_term(parent)}"] = result.weights[:, own].sum(axis=1).tolist()
    display.table(Table(f"mixing {stem(atom)} {method}", columns, unit.digits + 1))
    trace = abs(result.mixed.sum() - result.unmixed.sum())
    miss = np.abs(result.mixed[:, None] - spectrum).min(axis=1).max()
    messages.note(
        f"Two checks. Mixing keeps the sum of the energies, here to {rounded(trace)} hartree. "
        f"And a plain diagonalisation among all {len(spectrum)} determinants with M<sub>L</sub> "
        "= L and M<sub>S</sub> = S, with no parents or projection, finds the same levels to "
        f"{rounded(miss)} hartree."
    )
    if shells == physics.atom("O", configuration=OXYGEN["config"]).configuration and atom.z == 8:
        messages.note(
            "Breene (1959) printed shifts of several eV for the ³P terms, which we do not "
            "reproduce."
        )
