"""Copy buttons on a plain http address, where the browser has no clipboard API."""

import streamlit as st

from screening_lab.paths import asset


def provide() -> None:
    """Once on a page, for all its copy buttons. It draws nothing."""
    st.components.v2.component("screening_lab_clipboard", js=asset("clipboard.js"))(key="clipboard")
