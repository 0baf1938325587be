"""Charts and tables on a page, each with its way to export."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from screening_lab.export import tables
from screening_lab.plotting.plot import file_stem
from screening_lab.plotting.style import SCREEN, Style
from screening_lab.ui import export_dialog, links, messages, picker, session, state, words

_PLOTLY = {
    "displaylogo": False,
    "modeBarButtons": [["zoom2d", "pan2d", "resetScale2d"]],
    "doubleClick": "reset",
}


def chart(
    draw: Callable[[Style], go.Figure],
    lead: str,
    *,
    key: str = "chart",
    on_click: Callable[[], None] | None = None,
    container: str | None = None,
    width: int | None = None,
    numbers: tables.Table | None = None,
) -> None:
    """The figure that `draw` makes, what to notice in it, and the export control.

    `width` is about how many pixels it has on a page of 1200, if it has less than all.
    `numbers` is the page's own table of what is drawn.
    """
    style = picker.selection().style
    if width and not style.narrow:
        style = replace(style, width=width * style.width / SCREEN.width)
    figure = draw(style)
    meta = figure.layout.meta
    words.saw(meta["caption"], meta["axes"], methods=meta["methods"])
    clicks: dict[str, Any] = {"on_select": on_click, "selection_mode": "points"} if on_click else {}
    config = {"displayModeBar": False} if on_click or style.narrow or style.present else _PLOTLY
    with st.container(key=container):
        alt = meta["caption"]
        st.plotly_chart(
            figure, key=key, config=config, alt=alt, height=figure.layout.height, **clicks
        )
    with st.container(horizontal=True, vertical_alignment="top", wrap=style.narrow):
        messages.lead(lead)
        pressed = st.button(
            "Export", icon=":material/download:", key=f"export {key}", on_click=state.keep
        )
        visit = session.visit()
        if pressed or (visit.reopen and visit.scratch.get("exporting") == key):
            visit.scratch["exporting"], visit.reopen = key, False
            export_dialog.show(draw, style)
    if numbers:
        with st.expander("The numbers in this figure"):
            table(numbers)


def table(sheet: tables.Table, *, export: bool = True) -> None:
    words.saw(
        *sheet.columns,
        *(cell for cell in next(iter(sheet.columns.values())) if isinstance(cell, str)),
    )
    st.html(
        '<div class="sheet" tabindex="0" role="region" '
        f'aria-label="Table">{links.stated(tables.to_html(sheet))}</div>'
    )
    if export:
        stem = file_stem(sheet.name)
        with st.container(horizontal=True):
            export_dialog.download("CSV", f"{stem}.csv", lambda: tables.to_csv(sheet), quiet=True)
            export_dialog.download(
                "LaTeX", f"{stem}.tex", lambda: tables.to_latex(sheet), quiet=True
            )
