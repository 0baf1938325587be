"""Tabulated values as open markers: a circle if measured, and a square if estimated."""

import pandas as pd

from screening_lab.plotting.panel import Panel
from screening_lab.plotting.plot import Plot

_SYMBOLS = {True: "circle-open", False: "square-open"}


def draw_known(plot: Plot, panel: Panel, title: str, points: pd.DataFrame, size: float) -> None:
    """`points` has x, y, `origin` as the source gives it, `measured` and a `note`."""
    names = {True: title, False: f"{title}, estimated"}
    # Released links have a series for each of these. Markers and CSV files go by `measured`.
    for _, rows in points.groupby(points["origin"] != "measured"):
        name, notes = names[bool(rows["measured"].any())], list(rows["note"])
        panel.markers(
            name, rows["x"], rows["y"], plot.style.ink, "circle-open", size=size, notes=notes
        )
        trace = panel.traces[-1]
        trace["marker"]["symbol"] = [_SYMBOLS[each] for each in rows["measured"]]
        trace["meta"]["series"] = [names[each] for each in rows["measured"]]
    for measured, name in names.items():
        if (points["measured"] == measured).any():
            plot.key(name, symbol=_SYMBOLS[measured])
