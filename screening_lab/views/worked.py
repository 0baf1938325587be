"""Each rule worked out for one orbital, and sigma by term and charge."""

import streamlit as st

import physics
from physics.atoms import term_labels
from physics.atoms.configuration import parse_subshell
from physics.atoms.elements import species_name
from physics.atoms.ls_terms import pretty_term
from physics.methods import Solver
from physics.rules import RULES
from physics.rules.contributions import Screening, total
from physics.survey import solve_each
from screening_lab import blackboard, cache
from screening_lab.export.tables import Columns, Table
from screening_lab.figures.rules import screeners_figure, terms_figure
from screening_lab.labels import Z_EFF, number
from screening_lab.methods import METHODS
from screening_lab.ui import controls, display, messages, progress, state
from screening_lab.ui.picker import Selection

MAX_TERMS = 120
"""Enough for any one open shell: f7 has 119."""
_DIGITS = {"slater": 2, "clementi": 4}


def worked_solution(chosen: Selection) -> None:
    atom = chosen.atom
    rules: dict[str, Screening] = {}
    refusals = {}
    for rule in RULES:
        try:
            rules[rule] = physics.screening(atom, rule)
        except physics.InputError as refusal:
            refusals[rule] = str(refusal)
    # Start on the orbital where the two sets of rules differ most in kind.
    outer = {
        label: total(part for part in parts if part.place == "outer")
        for label, parts in rules.get("clementi", rules["slater"]).contributions.items()
    }
    label = controls.orbital(outer, max(reversed(outer), key=outer.__getitem__))
    solutions, failed = cache.solve_all(atom, ["minimal"])
    scf = solutions["minimal"].orbitals[label] if solutions else None
    parts = {rule: result.contributions[label] for rule, result in rules.items()}
    display.chart(
        lambda look: screeners_figure(atom, label, parts, scf.sigma if scf else None, look),
        "Slater lets only inner electrons and the same group screen. Clementi and Raimondi also "
        "count outer electrons, whose inner lobes reach in close to the nucleus.",
    )
    *boards, last = st.columns([5, 5, 3], gap="medium")
    for board, rule in zip(boards, RULES, strict=True):
        with board:
            st.subheader(METHODS[rule].name, anchor=False)
            if rule in refusals:
                messages.note(
                    messages.literal(f"{refusals[rule]} The view Fit extends their form to Rn.")
                )
                continue
            source = blackboard.latex(atom, label, parts[rule], _DIGITS[rule])
            st.latex(source, width="content")
            with st.expander("Copy as LaTeX"):
                st.code(f"\\[\n{source}\n\\]", language="latex")
    with last:
        st.subheader("Minimal-basis SCF", anchor=False)
        if scf and scf.sigma is not None and scf.z_eff is not None:
            messages.lead(
                f"σ({label}) = {number(scf.sigma, 4)}<br>{Z_EFF} = {number(scf.z_eff, 4)}"
            )
            messages.note("No counting: this is Z − nζ for the exponent of lowest energy.")
    if parse_subshell(label).n > 3:
        messages.note(
            f"From n = 4 on, Slater turns {Z_EFF} into an exponent with his n\\*, not with n, so "
            "his σ is not strictly the same quantity."
        )
    messages.warn(
        [*failed.values(), *(text for result in rules.values() for text in result.warnings)]
    )


def term_and_charge(chosen: Selection) -> None:
    atom = chosen.atom
    partner = 36 if atom.z < 30 else min(atom.z + 10, 118)
    usual = species_name(partner, partner - atom.configuration.electrons)
    with controls.row():
        open_shells = [str(shell) for shell, _ in atom.configuration.open_shells]
        label = controls.orbital(map(str, atom.configuration.subshells), "".join(open_shells[-1:]))
        typed = controls.text("ion", "Compare with the ion", usual)
        controls.preset("Table II: Si and Kr²²⁺", {"atom": "Si", "ion": None, "orbital": None})
    species = [atom]
    try:
        ion = physics.atom(typed)
        if ion.configuration.electrons == atom.configuration.electrons:
            ion = physics.atom(ion.z, configuration=atom.configuration)
        if not ion.configuration[parse_subshell(label)]:
            raise physics.InputError(f"{ion.pretty_name} has no {label} electrons to compare.")
        species += [ion] * (ion.z != atom.z or ion.charge != atom.charge)
    except physics.InputError as refusal:
        messages.error(str(refusal))
        state.visit().used.pop("ion", None)
    solved = [solutions for each in species if (solutions := _every_term(each))]
    if not solved:
        cache.solve(atom, "minimal")  # Raises the reason.
    display.chart(
        lambda look: terms_figure(solved, label, look),
        "No rule depends on the term or the nucleus, yet σ does: a little on the term, as "
        "electrons avoid each other more or less well, and much more on the charge.",
    )
    if max(map(len, solved)) > 8:
        messages.note("The chart has as many terms as fit, highest spin first; the tables go on.")
    for solutions in solved:
        first = solutions[0].atom
        columns: Columns = {
            f"σ in {first.pretty_name}": [pretty_term(s.atom.term_label) for s in solutions]
        }
        columns |= {
            name: [s.orbitals[name].sigma for s in solutions] for name in solutions[0].orbitals
        }
        display.table(Table(f"sigma by term {first.name}", columns, 4))
        if (count := len(term_labels(first))) > len(solutions):
            messages.note(
                f"{len(solutions)} of the {count} terms of {first.pretty_name} are shown, "
                "highest spin first. Choose any other in the picker and see it on the Atom page."
            )


def _every_term(atom: physics.Atom) -> list[physics.Solution]:
    labels = term_labels(atom)[:MAX_TERMS]

    def compute(solver: Solver) -> list[physics.Solution]:
        states = (physics.atom(atom.z, configuration=atom.configuration, term=t) for t in labels)
        return solve_each(states, "minimal", solver)

    key = "terms", atom.z, atom.configuration
    return progress.shared(key, f"Solving the terms of {atom.pretty_name}", len(labels), compute)
