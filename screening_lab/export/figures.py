"""What goes with a figure: its numbers, and a page that shows it with no network."""

import html

import numpy as np
import plotly.graph_objects as go

from screening_lab.export.tables import Cell, Table
from screening_lab.text import plain_text


def plotted_numbers(figure: go.Figure) -> Table:
    """A row per plotted point, read back from the traces, with a column for each axis title."""
    name = figure.layout.meta["name"]
    rows: list[dict[str, Cell]] = []
    for trace in figure.data:
        meta = trace.meta
        if not meta:
            continue
        if "table" in meta:
            table = meta["table"].items()
            return Table(
                name, {h: c.tolist() if isinstance(c, np.ndarray) else c for h, c in table}
            )
        values = {key: np.asarray(trace[key], dtype=float) for key in "xyz" if key in meta}
        if "z" in values:
            values["x"], values["y"] = np.meshgrid(values["x"], values["y"])
        columns = {
            meta[key]["title"] or "Item": meta[key].get("names") or array.ravel().tolist()
            for key, array in values.items()
        }
        series = meta.get("series") or [trace.name] * values["x"].size
        for point in zip(series, *columns.values(), strict=True):
            if all(cell == cell for cell in point):
                cells = [plain_text(cell) if isinstance(cell, str) else cell for cell in point]
                rows.append(dict(zip(["Series", *columns], cells, strict=True)))
    headers = dict.fromkeys(header for row in rows for header in row)
    return Table(name, {header: [row.get(header) for row in rows] for header in headers})


def to_html(figure: go.Figure) -> str:
    """One file, with Plotly's script inside it."""
    meta = figure.layout.meta
    chart = figure.to_html(
        full_html=False, include_plotlyjs=True, div_id="figure", config={"displaylogo": False}
    )
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        f"<title>{html.escape(meta['name'])}</title></head>\n"
        f'<body style="font-family: sans-serif">{chart}\n'
        f'<p style="max-width: 45em">{html.escape(meta["caption"])}</p></body></html>\n'
    )
