"""Choosing an element by a click on a chart whose points carry their Z."""

from collections.abc import Callable

import plotly.graph_objects as go
import streamlit as st

from physics.atoms.elements import element
from screening_lab.plotting.style import Style
from screening_lab.ui import display, session, state


def table(draw: Callable[[Style], go.Figure], lead: str) -> None:
    """The periodic table that `draw` makes, on which an element can be chosen."""
    key, select = listen()
    display.chart(draw, lead, key=key, on_click=select, container="periodic-table-scroll")


def listen() -> tuple[str, Callable[[], None]]:
    """The chart's key and its callback.

    Streamlit keeps the callback of every figure drawn until the visitor leaves. One defined in a
    page would keep all of that page's results with it.
    """
    # A second click on a selected cell would only clear it, so each click gets a fresh chart.
    clicks = session.scratch("clicks", [0])
    key = f"table {clicks[0]}"

    def select() -> None:
        clicks[0] += 1
        for point in st.session_state[key]["selection"]["points"][-1:]:
            symbol = element(int(point["customdata"][0])).symbol
            state.change({"atom": symbol, "config": None, "term": None})

    return key, select
