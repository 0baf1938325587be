"""The choice of a quantity, where σ and Z_eff can also be measured by the mean radius."""

from collections.abc import Sequence

import streamlit as st

from screening_lab.catalogue import pages
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.quantities import MEAN, QUANTITIES
from screening_lab.text import markdown
from screening_lab.ui import controls, messages, session, state

_PLAIN = {mean: plain for plain, mean in MEAN.items()}


def choose(
    quantities: Sequence[str],
    method: str,
    default: str = "sigma",
    *,
    strict: bool = True,
    opening: str | None = None,
) -> str:
    """The setting `show`. A method without exponents brings the mean radius with it.

    Unless `strict`, that happens only as the method is chosen, since other methods are shown too.
    """
    known = [*quantities, *(MEAN[key] for key in quantities if key in MEAN)]
    settings = session.visit().scope("show")
    seen = session.scratch("methods", dict[str, str]())
    page, needs_mean = session.visit().page, not METHODS[method].has_exponents
    if needs_mean and seen.get(page, method) != method:
        before = settings.get("show", "sigma")
        settings["show"] = MEAN.get(before, before)
    seen[page] = method
    value = state.read("show", default, controls.one_of(known), opening=opening)
    forced = needs_mean and strict
    value = MEAN.get(value, value) if forced else value
    plain, by_mean = _PLAIN.get(value, value), value in _PLAIN

    def change(key: str, mean: bool) -> None:
        state.change({"show": MEAN.get(key, key) if mean else key})

    st.segmented_control(
        "Quantity",
        quantities,
        format_func=lambda key: markdown(QUANTITIES[key].symbol),
        required=True,
        label_visibility="collapsed",
        **controls.bound("show", plain, lambda new: change(new, by_mean or needs_mean)),
    )
    if plain in MEAN and not forced:
        st.toggle(
            "From the mean radius",
            **controls.bound("show mean", by_mean, lambda on: change(plain, on)),
        )
    return value


def link(text: str = "Which measure to use") -> str:
    return f'<a class="link" href="{pages.address("guide", view="measures")}">{text}</a>'


def explain(own_text: str) -> None:
    messages.note(f"{own_text} {link()}")
