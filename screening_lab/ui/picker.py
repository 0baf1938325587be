"""The one picker: atom or ion, configuration, term, method and units."""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

import physics
from physics.methods import method_name
from screening_lab.catalogue.methods import CHOICES, METHODS
from screening_lab.catalogue.pages import Uses
from screening_lab.catalogue.units import ENERGIES, LENGTHS
from screening_lab.plotting.style import Style
from screening_lab.ui import controls, messages, presentation, state, viewport, words
from screening_lab.ui.chosen_atom import (
    DEFAULT_ATOM,
    atom_box,
    read_atom,
    reading,
    settings_for,
    state_boxes,
)

FILLINGS = {"observed": "Observed (NIST)", "aufbau": "Regular (the papers')"}
MAX_WIDTH = 2400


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
    atom, problem = read_atom(filling, usual, in_link=uses.atom and not welcome)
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
            atom_box(atom, usual)
            folded = st.popover("Options") if viewport.is_narrow() else None
            with folded or nullcontext():
                state_boxes(atom, filling, term=uses.term)
                method_box()
            with folded or st.popover("Options"):
                options()
            named = METHODS[method].name if uses.method and (folded or present) else ""
            st.html(reading(atom, named, term=uses.term), width="content")
        if problem:
            messages.error(f"{problem} Still showing {atom.pretty}.")
        messages.warn(atom.warnings)
        if completed := atom.with_core:
            controls.preset(f"Use {completed.configuration.pretty}", settings_for(completed))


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
