"""Whether the visitor's window is as narrow as a phone's."""

import streamlit as st

from screening_lab.paths import asset
from screening_lab.ui import state


def is_narrow() -> bool:
    return bool(state.visit().scratch.get("narrow"))


def probe() -> None:
    def resized() -> None:
        state.visit().scratch["narrow"] = st.session_state["viewport"].get("narrow")

    component = st.components.v2.component("screening_lab_viewport", js=asset("viewport.js"))
    with st.container(key="viewport-probe"):
        component(key="viewport", data={"narrow": is_narrow()}, on_narrow_change=resized)
