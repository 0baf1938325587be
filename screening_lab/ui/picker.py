"""The one picker: atom or ion, configuration, term, method and units."""

import html
from collections.abc import Callable, Mapping
from contextlib import nullcontext, suppress
from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

import physics
from physics.atoms import term_labels
from physics.atoms.elements import MAX_Z, element, species_name
from physics.atoms.ls_terms import AVERAGE, countable, pretty_term, term_counts
from physics.atoms.text.species import parse_species
from physics.methods import method_name
from screening_lab.labels import ENERGIES, LENGTHS
from screening_lab.methods import CHOICES, METHODS
from screening_lab.plotting.style import Style
from screening_lab.sitemap import Uses
from screening_lab.ui import controls, messages, presentation, state, viewport, words

DEFAULT_ATOM = "Fe"
FILLINGS = {"observed": "Observed (NIST)", "aufbau": "Regular (the papers')"}
MAX_WIDTH = 2400
MAX_LISTED_TERMS = 400


@dataclass(frozen=True)
class Selection:
    atom: physics.Atom
    method: str
    style: Style
    welcome: bool
    """On the first screen, where nothing has been chosen yet."""


def selection() -> Selection:
    chosen: Selection = st.session_state["selection"]
    return chosen


def settings_for(atom: physics.Atom) -> dict[str, str]:
    """The settings that select exactly this state."""
    return {"atom": atom.name, "config": str(atom.configuration), "term": atom.term_label}


def show(uses: Uses, corner: DeltaGenerator, *, welcome: bool, present: bool) -> None:
    """The parts that the view follows. Without an atom they go in the `corner` of its heading."""

    def shared(key: str, default: str, parse: Callable[[str], str]) -> str:
        opening = None if welcome else uses.opening.get(key)
        return state.read(key, uses.usual.get(key, default), parse, opening=opening)

    filling = shared("filling", "observed", controls.one_of(FILLINGS))
    method = shared("method", "minimal", method_name)
    length = shared("length", "bohr", controls.one_of(LENGTHS))
    energy = shared("energy", "hartree", controls.one_of(ENERGIES))
    usual = uses.usual.get("atom", DEFAULT_ATOM)
    atom, problem = _read_atom(filling, usual, in_link=uses.atom and not welcome)
    width, height = viewport.size()
    room = 365 if viewport.is_narrow() else min(width, MAX_WIDTH) - 166
    style = Style(LENGTHS[length], ENERGIES[energy], room, window_height=height, present=present)
    st.session_state["selection"] = Selection(atom, method, style, welcome)
    if welcome:
        return

    def method_box() -> None:
        if uses.method:
            _method_box(method, hide_label=not uses.atom)

    def options() -> None:
        if uses.units:
            _option("length", "Length", {key: unit.symbol for key, unit in LENGTHS.items()}, length)
            _option("energy", "Energy", {key: key for key in ENERGIES}, energy)
        if uses.atom:
            _option("filling", "Ground configuration of the chosen atom", FILLINGS, filling)
        presentation.switch(present)

    if not uses.atom:
        with corner:
            method_box()
            with st.popover("Options"):
                options()
        return
    with st.container(key="picker"):
        with controls.row():
            _atom_box(atom, usual)
            folded = st.popover("Options") if viewport.is_narrow() else None
            with folded or nullcontext():
                _state_boxes(atom, filling, term=uses.term)
                method_box()
            with folded or st.popover("Options"):
                options()
            named = METHODS[method].name if uses.method and (folded or present) else ""
            st.html(_reading(atom, named, term=uses.term), width="content")
        if problem:
            messages.error(f"{problem} Still showing {atom.pretty}.")
        messages.warn(atom.warnings)
        if completed := atom.with_core:
            controls.preset(f"Use {completed.configuration.pretty}", settings_for(completed))


def first_atom_box() -> None:
    """For the first screen, where no atom has been chosen yet."""
    st.text_input(
        "Atom or ion",
        width=260,
        placeholder="Type one: Na, Fe2+, gold, 17",
        **controls.bound(
            "first atom", "", lambda typed: _new_species(typed) if typed.strip() else None
        ),
    )


def _atom_box(atom: physics.Atom, usual: str) -> None:
    typed = state.visit().scope("atom").get("atom", usual)
    with st.container(
        horizontal=True, vertical_alignment="bottom", width="content", gap="xxsmall", wrap=False
    ):
        _step(atom, -1, "Previous element", ":material/chevron_left:")
        st.text_input(
            "Atom or ion",
            width=112,
            placeholder="Fe2+, iron, 26",
            **controls.bound("atom", typed, _new_species),
        )
        _step(atom, 1, "Next element", ":material/chevron_right:")


def _state_boxes(atom: physics.Atom, filling: str, *, term: bool) -> None:
    ground = physics.atom(atom.z, charge=atom.charge, filling=filling).configuration
    typed = state.visit().scope("config").get("config", "")
    st.text_input(
        "Configuration",
        width=200,
        placeholder=str(ground),
        **controls.bound("config", typed, _new_configuration),
    )
    words.saw("configuration")
    if term:
        _term_box(atom)
        words.saw("term")


def _method_box(method: str, *, hide_label: bool) -> None:
    st.selectbox(
        "Method",
        list(CHOICES),
        format_func=lambda key: f"{METHODS[key].name}: {METHODS[key].good_for}",
        width=310,
        label_visibility="collapsed" if hide_label else "visible",
        **controls.bound("method", method, lambda new: state.change({"method": new})),
    )
    words.saw(METHODS[method].name, methods=[method])


def _option(key: str, label: str, options: Mapping[str, str], value: str) -> None:
    st.segmented_control(
        label,
        list(options),
        format_func=options.__getitem__,
        required=True,
        wrap=True,
        **controls.bound(key, value, lambda new: state.change({key: new})),
    )


def _read_atom(filling: str, usual: str, *, in_link: bool) -> tuple[physics.Atom, str]:
    """The atom, and what is wrong with the typed text if that is not what it is.

    A bad part of a link is dropped and reported. Bad typing stays in its box to be corrected.
    """
    visit = state.visit()
    typed = visit.scope("atom")
    accepted = {"atom": usual}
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
    if in_link or "atom" in typed:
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
            charge = parse_species(state.visit().scope("atom").get("atom", current.name))[1] or 0
        except physics.InputError:
            charge = current.charge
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
        width=105,
        **controls.bound(
            "term", pretty_term(atom.term_label), lambda new: state.change({"term": new})
        ),
    )


def _reading(atom: physics.Atom, method: str, *, term: bool) -> str:
    """How the input was understood."""
    electrons = atom.configuration.electrons
    symbol = "average of terms" if atom.term == AVERAGE else pretty_term(atom.term_label)
    about = f"{element(atom.z).name}, Z = {atom.z}, {electrons} electrons"
    if electrons == 1:
        about = f"{element(atom.z).name}, Z = {atom.z}, one electron: nothing screens it"
    return (
        f'<p class="reading" role="status"><b>{atom.pretty_name}</b>&ensp;'
        f"{html.escape(atom.configuration.pretty)}&ensp;{symbol * term}<br>"
        f"<small>{about}{f'; {method}' * bool(method)}</small></p>"
    )
