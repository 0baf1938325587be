"""Up to eight states side by side."""

from collections.abc import Sequence
from itertools import pairwise

import streamlit as st

import physics
from physics.atoms.configuration import parse_subshell
from physics.atoms.text.splitting import split_states
from physics.errors import quoted
from screening_lab.catalogue import quantities
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.quantities import QUANTITIES, R_MAX, Z_EFF
from screening_lab.compute import cache
from screening_lab.compute.fallback import holding
from screening_lab.export.tables import Columns, Table
from screening_lab.figures.compare import DENSITY, MAX_STATES, OUTERMOST, compare_figure, orbital_of
from screening_lab.plotting.style import Style
from screening_lab.text import listed, number
from screening_lab.ui import controls, display, messages, state
from screening_lab.ui.picker import Selection
from screening_lab.views import measures

PRESETS = {
    "Sodium and its neighbours": "Na, Na+, Mg2+, F-",
    "Hydrogen's 3s, 3p, 3d": "H 3s, H 3p, H 3d",
    "Across period 2": "Li, Be, B, C, N, O, F, Ne",
    "Down group 1": "Li, Na, K, Rb, Cs",
    "Iron's ions": "Fe, Fe2+, Fe3+",
}
DEFAULT = next(iter(PRESETS.values()))
MAX_TEXT = 1000


def show(chosen: Selection) -> None:
    with controls.row():
        typed = state.read("atoms", DEFAULT, lambda text: text[:MAX_TEXT])
        st.text_input(
            "Atoms or ions, with commas between",
            width=340 if chosen.style.narrow else 480,
            placeholder="Na+, H 3d, Cr [Ar] 3d4 4s2 5D",
            **controls.bound("atoms", typed, lambda new: state.change({"atoms": new})),
        )
        solutions, problems, unsolved = _solve(typed, chosen.method)
        labels = sorted({label for s in solutions for label in s.orbitals}, key=parse_subshell)
        options = {OUTERMOST: "Outermost orbital", DENSITY: "Total density"} | {
            k: k for k in labels
        }
        which = controls.select("orbital", "Show", options, width=180)
        log = controls.switch("log", "Logarithmic r", default=which == DENSITY)
    with controls.row():
        for label, states in PRESETS.items():
            controls.preset(label, {"atoms": states, "orbital": None})
    for problem in problems:
        messages.error(problem)
    if unsolved and (holder := holding(unsolved, chosen.method)):
        controls.preset(f"Switch to: {METHODS[holder].name}", {"method": holder})
    if not solutions:
        return
    display.chart(
        lambda look: compare_figure(solutions, which, log=log, style=look),
        _lead(solutions, which, chosen.style),
    )
    display.table(_table(solutions, which, chosen.style))
    measures.explain(f"The two columns of {Z_EFF} need not agree: each is a measure of its own.")
    if lacking := [s.atom.pretty_name for s in solutions if not orbital_of(s, which)]:
        messages.note(f"Not drawn, having no {which} electron: {listed(lacking)}.")
    messages.warn(
        f"{s.atom.pretty_name}: {text}" for s in solutions for text in (*s.atom.notes, *s.warnings)
    )


def _solve(typed: str, method: str) -> tuple[list[physics.Solution], list[str], list[physics.Atom]]:
    """The solutions, what is wrong with the other texts, and the states that were refused."""
    texts, problems, unsolved = split_states(typed), [], []
    if not texts:
        problems.append("Type some atoms or ions, such as Na, Na+.")
    if len(texts) > MAX_STATES:
        problems.append(
            f"The limit is {MAX_STATES} states, so the list ends before "
            f"{quoted(texts[MAX_STATES])}."
        )
    solutions = {}
    for text in texts[:MAX_STATES]:
        try:
            atom = physics.atom(text)
        except physics.InputError as refusal:
            problems.append(f"{quoted(text)}: " * (quoted(text) not in str(refusal)) + str(refusal))
            continue
        try:
            solutions[atom] = cache.solve(atom, method)
        except (physics.InputError, physics.ConvergenceError) as refusal:
            problems.append(f"{atom.pretty_name} is left out. {refusal}")
            unsolved.append(atom)
    return list(solutions.values()), problems, unsolved


def _lead(solutions: Sequence[physics.Solution], which: str, style: Style) -> str:
    if which == DENSITY:
        return "All the electrons at each distance from the nucleus. Each hump is a shell."
    text = "The chance of finding the electron at each distance from the nucleus."
    drawn = [(orbital, s.atom) for s in solutions if (orbital := orbital_of(s, which))]
    if len(drawn) < 2:
        return text
    drawn.sort(key=lambda entry: entry[0].r_max)
    ends = [
        f"{number(orbital.r_max * style.length.factor, style.length.digits - 1)} "
        f"{style.length.symbol} ({atom.pretty_name} {orbital.label})"
        for orbital, atom in (drawn[0], drawn[-1])
    ]
    name = METHODS[solutions[0].method].prose
    return f"{text} By {name}, the main peaks lie from {ends[0]} to {ends[1]}. {_why(drawn)}"


def _why(by_size: Sequence[tuple[physics.Orbital, physics.Atom]]) -> str:
    """The usual reasons, each only where these very states bear it out."""
    reasons, shells = [], [orbital.n for orbital, _ in by_size]
    if shells == sorted(shells) and shells[0] < shells[-1]:
        reasons.append("An electron in a higher shell lies further out.")
    label = by_size[0][0].label
    charges = [a.z - physics.screening(a, "slater")[label] for o, a in by_size if o.label == label]
    if len(charges) > 1 and all(a > b for a, b in pairwise(charges)):
        reasons.append(f"The higher its {Z_EFF}, the more {label} is drawn in.")
    return " ".join(reasons)


def _table(solutions: Sequence[physics.Solution], which: str, style: Style) -> Table:
    length, energy, method = style.length, style.energy, solutions[0].method
    pairs = [(s, orbital) for s in solutions if (orbital := orbital_of(s, which))]
    measure = quantities.quantity_for(method, "z_eff")
    charges = {
        f"{Z_EFF}, Slater's rules": [
            s.atom.z - physics.screening(s.atom, "slater")[o.label] for s, o in pairs
        ],
        f"{QUANTITIES[measure].symbol}, {METHODS[method].name}": [
            getattr(o, measure) for _, o in pairs
        ],
    }
    radii = {
        f"{R_MAX} ({length.symbol})": [o.r_max * length.factor for _, o in pairs],
        f"⟨r⟩ ({length.symbol})": [o.moment(1) * length.factor for _, o in pairs],
    }
    energies = {
        f"Orbital energy ({energy.symbol})": [o.energy * energy.factor for _, o in pairs],
        f"Total energy ({energy.symbol})": [s.energy * energy.factor for s, _ in pairs],
    }
    columns: Columns = {
        "State": [s.atom.pretty for s, _ in pairs],
        "Orbital": [o.label for _, o in pairs],
    }
    digits = (
        dict.fromkeys(charges, 2)
        | dict.fromkeys(radii, length.digits)
        | dict.fromkeys(energies, energy.digits - 1)
    )
    name = " ".join(s.atom.name for s, _ in pairs)
    return Table(f"compare {name} {method}", {**columns, **charges, **radii, **energies}, digits)
