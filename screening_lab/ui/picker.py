"""The one picker: atom or ion, configuration, term, method and units."""

import html
from contextlib import suppress
from dataclasses import dataclass

import streamlit as st

import physics
from physics.atoms import term_labels
from physics.atoms.elements import MAX_Z, element, parse_species, species_name
from physics.atoms.ls_terms import AVERAGE, countable, pretty_term, term_counts
from physics.methods import method_name
from screening_lab.labels import ENERGIES, LENGTHS
from screening_lab.methods import CHOICES
from screening_lab.plotting.style import Style
from screening_lab.ui import controls, messages, state, viewport

DEFAULT_ATOM = "Fe"
FILLINGS = {"observed": "Observed (NIST)", "aufbau": "Regular (the papers')"}
MAX_LISTED_TERMS = 400


@dataclass(frozen=True)
class Selection:
    atom: physics.Atom
    method: str
    style: Style


def selection() -> Selection:
    chosen: Selection = st.session_state["selection"]
    return chosen


def settings_for(atom: physics.Atom) -> dict[str, str]:
    """The settings that select exactly this state."""
    return {"atom": atom.name, "config": str(atom.configuration), "term": atom.term_label}


def show(*, method_applies: bool) -> None:
    visit = state.visit()
    filling = state.read("filling", "observed", controls.one_of(FILLINGS))
    method = state.read("method", "minimal", method_name)
    atom, problem = _read_atom(filling)
    typed = visit.scope("atom")
    usual = "angstrom" if visit.page == "periodic-table" else "bohr"  # As the papers have them.

    with st.container(key="picker"):
        with controls.row():
            with st.container(
                horizontal=True,
                vertical_alignment="bottom",
                width="content",
                gap="xxsmall",
                wrap=False,
            ):
                _step(atom, -1, "Previous element", ":material/chevron_left:")
                st.text_input(
                    "Atom or ion",
                    width=112,
                    placeholder="Fe2+, iron, 26",
                    **controls.bound("atom", typed.get("atom", DEFAULT_ATOM), _new_species),
                )
                _step(atom, 1, "Next element", ":material/chevron_right:")
            st.text_input(
                "Configuration",
                width=140 if viewport.is_narrow() else 230,
                placeholder=str(
                    physics.atom(atom.z, charge=atom.charge, filling=filling).configuration
                ),
                **controls.bound("config", typed.get("config", ""), _new_configuration),
            )
            _term_box(atom)
            st.selectbox(
                "Method",
                list(CHOICES),
                format_func=CHOICES.__getitem__,
                width=142 if viewport.is_narrow() else 180,
                disabled=not method_applies,
                help=None if method_applies else "This page chooses its own methods.",
                **controls.bound("method", method, lambda new: state.change({"method": new})),
            )
            with st.popover("Options"):
                length = controls.choice(
                    "length", "Length", {key: unit.symbol for key, unit in LENGTHS.items()}, usual
                )
                energy = controls.choice("energy", "Energy", list(ENERGIES))
                controls.choice("filling", "Ground configuration of the chosen atom", FILLINGS)
            st.html(_reading(atom), width="content")
        if problem:
            messages.error(f"{problem} Still showing {atom.pretty}.")
        messages.warn(atom.warnings)
    style = Style(LENGTHS[length], ENERGIES[energy], width=365 if viewport.is_narrow() else 1200)
    st.session_state["selection"] = Selection(atom, method, style)


def _read_atom(filling: str) -> tuple[physics.Atom, str]:
    """The atom, and what is wrong with the typed text if that is not what it is.

    A bad part of a link is dropped and reported. Bad typing stays in its box to be corrected.
    """
    visit = state.visit()
    typed = visit.scope("atom")
    accepted: dict[str, str] = {}
    problem = ""
    for key in ("atom", "config", "term"):
        from_link = key in visit.unchecked
        visit.unchecked.discard(key)
        if key not in typed or problem or (key != "atom" and not typed[key].strip()):
            continue
        try:
            _build(accepted | {key: typed[key]}, filling)
        except physics.InputError as error:
            if from_link:
                state.ignore(key, str(error))
            else:
                problem = str(error)
        else:
            accepted[key] = typed[key]
    atom = _build(accepted, filling)
    if problem and "selection" in st.session_state:
        atom = selection().atom
    elif problem:  # In a new session, only the link has the last good state.
        with suppress(physics.InputError):
            atom = _build(visit.link, filling)
    ground = physics.atom(atom.z, charge=atom.charge, filling=filling)
    visit.used["atom"] = atom.name
    if atom.configuration != ground.configuration:
        visit.used["config"] = str(atom.configuration)
    if atom != physics.atom(atom.z, configuration=atom.configuration):
        visit.used["term"] = atom.term_label
    return atom, problem


def _build(typed: dict[str, str], filling: str) -> physics.Atom:
    return physics.atom(
        typed.get("atom", DEFAULT_ATOM),
        configuration=typed.get("config"),
        term=typed.get("term"),
        filling=filling,
    )


def _new_species(typed: str) -> None:
    """A typed configuration is kept if the new species has that many electrons, or is a typo."""
    try:
        species = physics.atom(typed)
    except physics.InputError:
        state.change({"atom": typed})
        return
    state.change({"atom": typed, "term": None})
    if configuration := state.visit().scope("config").get("config"):
        try:
            physics.atom(species.name, charge=species.charge, configuration=configuration)
        except physics.InputError:
            state.change({"config": None})


def _new_configuration(typed: str) -> None:
    state.change({"config": typed, "term": None})


def _step(atom: physics.Atom, by: int, label: str, icon: str) -> None:
    """To the next Z, with the charge that was typed if the new element can have it."""

    def step() -> None:
        current = selection().atom
        try:
            charge = parse_species(state.visit().scope("atom").get("atom", DEFAULT_ATOM))[1] or 0
        except physics.InputError:
            charge = 0
        z = min(max(current.z + by, 1), MAX_Z)
        state.change({"atom": species_name(z, min(charge, z - 1)), "config": None, "term": None})

    at_the_end = not 1 <= atom.z + by <= MAX_Z
    st.button(label, icon=icon, key=f"step{by}", on_click=step, disabled=at_the_end)


def _term_box(atom: physics.Atom) -> None:
    counts = term_counts(atom.configuration) if countable(atom.configuration) else {}
    few = 0 < sum(counts.values()) <= MAX_LISTED_TERMS
    labels = term_labels(atom) if few else list(map(str, counts))
    options = list(dict.fromkeys(map(pretty_term, [*labels, atom.term_label, AVERAGE])))
    st.selectbox(
        "Term",
        options,
        accept_new_options=True,
        width=88 if viewport.is_narrow() else 105,
        **controls.bound(
            "term", pretty_term(atom.term_label), lambda new: state.change({"term": new})
        ),
    )


def _reading(atom: physics.Atom) -> str:
    """How the input was understood."""
    electrons = atom.configuration.electrons
    term = "average of terms" if atom.term == AVERAGE else pretty_term(atom.term_label)
    about = f"{element(atom.z).name}, Z = {atom.z}, {electrons} electrons"
    if electrons == 1:
        about = f"{element(atom.z).name}, Z = {atom.z}, one electron: nothing screens it"
    return (
        f'<p class="reading" role="status"><b>{atom.pretty_name}</b>&ensp;'
        f"{html.escape(atom.configuration.pretty)}&ensp;{term}<br><small>{about}</small></p>"
    )
