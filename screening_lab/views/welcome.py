"""The first screen: what this is, the picture of screening, and some questions to start from."""

from dataclasses import replace

import streamlit as st

import physics
from screening_lab.catalogue import pages
from screening_lab.catalogue.quantities import Z_EFF
from screening_lab.catalogue.units import LENGTHS
from screening_lab.compute import cache
from screening_lab.figures.felt import felt_figure
from screening_lab.teaching import guide
from screening_lab.ui import chosen_atom, display, messages, picker, state
from screening_lab.views import atom

_READERS = {"Student": "For a student", "Teacher": "For a teacher", "Author": "For an author"}


def show(chosen: picker.Selection) -> None:
    state.set_opening(True)
    st.html(
        '<p class="purpose">See how electrons screen the nucleus, and how that sets the sizes and '
        "energies of atoms, calculated live for any atom or ion.</p>"
    )
    left, right = st.columns([13, 7], gap="large")
    with left:
        neon = cache.solve(physics.atom("Ne"), "hartree-fock")
        display.chart(
            lambda look: felt_figure(neon, "2s", replace(look, length=LENGTHS["angstrom"])),
            "In neon, an electron close in feels all 10 protons. Further out, the other electrons "
            "hide most of them. The hidden part is the screening constant σ (your textbook's S), "
            f"and what is left is the effective charge {Z_EFF}&nbsp;=&nbsp;Z&nbsp;−&nbsp;σ.",
            key="picture",
            width=780,
        )
    with right:
        chosen_atom.first_atom_box()
        groups = {
            title: [question for question in guide.questions() if question.reader == reader]
            for reader, title in _READERS.items()
        }
        st.html(guide.question_lists(groups))
        messages.lead(f'<a class="link" href="{pages.address("guide")}">More in the Guide</a>')
    # What the bare address showed before there was a first screen, for those who kept it.
    with st.expander(f"An example in full: {chosen.atom.pretty_name} by every method"):
        atom.side_by_side(chosen)
