"""The ionisation energies of one element."""

import physics
from physics.atoms.elements import element
from physics.methods.published import printed_ionisation_ev
from screening_lab.catalogue.methods import CHOICES, DOUBLE_ZETA_ENDS, METHODS
from screening_lab.export.tables import Columns, Table
from screening_lab.figures.ionisation import ionisation_figure
from screening_lab.ui import controls, display, messages, progress
from screening_lab.ui.picker import Selection

ALUMINIUM = {"atom": "Al", "method": "breene", "energy": "eV"}


def successive(chosen: Selection) -> None:
    z, unit = chosen.atom.z, chosen.style.energy
    usable = {
        m: name
        for m, name in CHOICES.items()
        if m != "published" and (m != "double-zeta" or z <= METHODS[m].last_z)
    }
    if chosen.method not in usable:
        reason = (
            "The papers print exponents for neutral atoms only."
            if chosen.method == "published"
            else DOUBLE_ZETA_ENDS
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
