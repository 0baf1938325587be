"""What surrounds every page: the stylesheet, the link, refusals and the closing notes."""

import runpy
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

import physics
from screening_lab import __version__, cache, sitemap
from screening_lab.methods import METHODS
from screening_lab.paths import ROOT, asset
from screening_lab.ui import clipboard, controls, messages, picker, reconnect, state, viewport

HEAVY_Z = 55

_inside_app = ContextVar("inside_app", default=False)


@contextmanager
def frame(page: str) -> Iterator[Callable[[], AbstractContextManager[None]]]:
    """Around the picker and the page. It yields the context in which to run the page itself."""
    st.html(f"<style>{asset('style.css')}</style>")
    with reconnect.carried_over() as hidden:
        with hidden:
            clipboard.provide()
        viewport.probe()
        state.begin(page or "atom")
        yield _body


@contextmanager
def _body() -> Iterator[None]:
    notice, complete = st.empty(), True
    token = _inside_app.set(True)
    try:
        yield
    except (physics.InputError, physics.ConvergenceError) as refusal:
        complete = False
        st.info(messages.literal(str(refusal)), icon=":material/info:")
        with controls.row():
            for label, settings in _offers(refusal).items():
                controls.preset(label, settings)
    finally:
        _inside_app.reset(token)
    if ignored := state.finish(complete=complete):
        with notice:
            messages.warn(
                [f"Ignored in this link, with defaults in their place: {'; '.join(ignored[:8])}."]
            )
    with st.container(key="footer"):
        _footer(picker.selection().atom)


def _offers(refusal: Exception) -> Mapping[str, Mapping[str, str | None]]:
    """A method that works for this atom, or else an atom that the page works for."""
    if isinstance(refusal, messages.NotApplicable):
        return refusal.offers
    chosen = picker.selection()
    offers: dict[str, Mapping[str, str | None]] = {}
    if state.visit().page not in sitemap.OWN_METHODS:
        regular = physics.atom(chosen.atom.z, filling="aufbau")
        if chosen.method == "published" and cache.solve_all(regular, ["published"])[0]:
            offers[f"Show the papers' {regular.pretty}"] = picker.settings_for(regular)
        for method in ("minimal", "hartree-fock", "slater"):
            try:
                cache.solve(chosen.atom, method)
            except (physics.InputError, physics.ConvergenceError):
                continue
            if method != chosen.method:
                return offers | {f"Switch to: {METHODS[method].name}": {"method": method}}
    neutral = physics.atom(chosen.atom.z)
    other = physics.atom("Ne") if chosen.atom == neutral else neutral
    return {f"Show {other.pretty}": {"atom": other.name}}


def _footer(atom: physics.Atom) -> None:
    relativity = (
        f"Relativity matters for {atom.symbol}: it draws in the s and p shells and loosens d and "
        "f. The real 6s of gold is smaller by about a sixth, and the superheavy elements change "
        "more."
        if atom.z >= HEAVY_Z
        else "Relativity matters for heavy atoms, such as gold and the superheavy elements."
    )
    messages.note(
        f"{messages.literal(' '.join(atom.notes))} Everything here is non-relativistic and "
        f"leaves out electron correlation. {relativity} Screening Lab {__version__}."
    )


def start(title: str) -> tuple[picker.Selection, DeltaGenerator]:
    """Open a page: its selection, and the row that holds its title and main controls."""
    if not _inside_app.get():
        # A server's first visitor, on a page's own link, gets that script without app.py.
        runpy.run_path(str(ROOT / "app.py"))
        st.stop()
    heading = st.container(horizontal=True, vertical_alignment="center")
    heading.title(title, anchor=False, width="content")
    return picker.selection(), heading


def views(
    title: str, choices: Mapping[str, tuple[str, Callable[[picker.Selection], None]]]
) -> None:
    """A page of several views, each with its label and the function that shows it."""
    chosen, heading = start(title)
    with heading:
        labels = {key: label for key, (label, _) in choices.items()}
        view = controls.choice("view", "View", labels, hide_label=True)
    choices[view][1](chosen)
