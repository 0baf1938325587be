"""The periodic table, coloured and labelled by one number per element: Fig. 3 of 1967."""

import plotly.graph_objects as go
from plotly.colors import sample_colorscale, unlabel_rgb

from physics.atoms.elements import MAX_Z, element
from screening_lab.catalogue.units import LENGTHS, NO_UNIT
from screening_lab.figures.layers import Layer
from screening_lab.plotting.panel import Spec
from screening_lab.plotting.plot import finished
from screening_lab.plotting.style import SCREEN, Style
from screening_lab.text import number, plain_text


def periodic_figure(layer: Layer, chosen: int | None = None, style: Style = SCREEN) -> go.Figure:
    """The cells are bars, since a bar stretches with the page and can be clicked."""
    tight = style.size == "single"  # Three digits fit a cell, but not a decimal point as well.
    unit = LENGTHS["pm"] if tight else LENGTHS["angstrom"] if layer.is_printed else style.length
    unit = {"length": unit, "energy": style.energy}.get(layer.kind, NO_UNIT)
    factor, title = unit.factor, layer.title + f" ({unit.symbol})" * bool(layer.kind)
    values = {z: value * factor for z, value in layer.values.items()}
    on_scale = [value for z, value in values.items() if z not in layer.off_scale]
    reach = max(map(abs, on_scale)) or 1.0
    low, high = (-reach, reach) if layer.is_difference else (min(on_scale), max(on_scale))
    scale = _colour_scale(layer, style)

    def text(z: int) -> str:
        whole = unit.symbol == "pm" or (tight and values[z] >= 9.95)
        shown = number(values[z], 0 if whole else 1 if tight else 2)
        return f"({shown})" if z in layer.off_scale and not tight else shown

    coloured = [z for z in values if z not in layer.off_scale]
    shades = sample_colorscale(scale, [(values[z] - low) / (high - low or 1) for z in coloured])
    bar: Spec = {"title": {"text": title, "side": "top", "font": {"size": style.small_font}}}
    bar |= {"orientation": "h", "x": 0.39, "xanchor": "center", "y": 0.985, "yanchor": "top"}
    bar |= {"len": 0.5, "thickness": 0.6 * style.font, "outlinewidth": 0, "ypad": 0, "nticks": 6}
    bar |= {"tickfont": {"size": style.small_font}, "tickangle": 0}
    look = {"color": [values[z] for z in coloured], "colorscale": scale, "cmin": low, "cmax": high}
    plain = [z for z in range(1, MAX_Z + 1) if z not in coloured]
    traces = []
    for zs, paint, inks in (
        (coloured, look | {"colorbar": bar}, [_ink(shade) for shade in shades]),
        (
            plain,
            {"color": ["#e4e4e4" if z in values else "rgba(128,128,128,0.12)" for z in plain]},
            ["#000000" if z in values else "#808080" for z in plain],
        ),
    ):
        texts = [f"<b>{element(z).symbol}</b><br>{text(z) if z in values else ' '}" for z in zs]
        hover = [
            f"{element(z).name.title()} (Z = {z})"
            + (f": {text(z)}<br>{layer.notes.get(z, '')}" if z in values else ": no value")
            for z in zs
        ]
        traces += [_cells(zs, paint, texts, inks, hover, style)] if zs else []
    table = {
        "Z": list(values),
        "Element": [element(z).symbol for z in values],
        title: list(values.values()),
    }
    traces[0]["meta"] = {"table": table}

    hidden = {"visible": False, "fixedrange": True}
    layout: Spec = {
        "xaxis": hidden | {"range": [0.45, 18.55]},
        "yaxis": hidden | {"range": [9.9, 0.45]},
        "margin": {"l": 1, "r": 1, "t": 1, "b": 1},
        "barmode": "overlay",
        "showlegend": False,
        "dragmode": False,
        "shapes": [_outline(chosen, style)] if chosen else [],
    }
    caption = f"{title} across the periodic table: {layer.source}."
    if apart := [element(z).symbol for z in sorted(layer.off_scale & set(values))]:
        caption += f" {' and '.join(apart)}: an artefact of a diffuse 4f, and off the colour scale."
    name = f"periodic table {plain_text(layer.title.replace('−', 'minus')).replace('Z_', 'Z')}"
    return finished(
        style, style.height(470, 0.92), traces, layout, name, caption, layer.methods, layer.papers
    )


def _position(z: int) -> tuple[float, float]:
    row, column = element(z).place
    return column, row + 0.35 * (row > 7)


def _cells(
    zs: list[int], paint: Spec, texts: list[str], inks: list[str], hover: list[str], style: Style
) -> Spec:
    columns, rows = zip(*map(_position, zs), strict=True)
    return {
        "type": "bar",
        "x": list(columns),
        "y": [0.95] * len(zs),
        "base": [row - 0.475 for row in rows],
        "width": 0.97 if style.narrow else 0.95,
        "customdata": [[z] for z in zs],
        "marker": paint | {"line": {"width": 0}},
        "text": texts,
        "textposition": "inside",
        "insidetextanchor": "middle",
        "constraintext": "none",
        "textangle": 0,
        "textfont": {"size": style.small_font if style.size else 14, "color": inks},
        "hovertext": hover,
        "hovertemplate": "%{hovertext}<extra></extra>",
        "unselected": {"marker": {"opacity": 1}, "textfont": {"color": None}},
    }


def _outline(z: int, style: Style) -> Spec:
    x, y = _position(z)
    line = {
        "color": "#000000" if style.grey else "#e8590c",
        "width": (0.9 if style.size else 1.7) * style.stroke,
    }
    return {
        "type": "rect",
        "x0": x - 0.5,
        "x1": x + 0.5,
        "y0": y - 0.5,
        "y1": y + 0.5,
        "line": line,
    }


def _colour_scale(layer: Layer, style: Style) -> list[list[float | str]]:
    if style.grey:
        stops = ["rgb(250,250,250)", "rgb(45,45,45)"]
    elif layer.is_difference:
        stops = [
            "rgb(33,102,172)",
            "rgb(146,197,222)",
            "rgb(247,247,247)",
            "rgb(244,165,130)",
            "rgb(178,24,43)",
        ]
    else:
        stops = [
            "rgb(255,255,217)",
            "rgb(199,233,180)",
            "rgb(65,182,196)",
            "rgb(34,94,168)",
            "rgb(37,52,148)",
        ]
    return [[place / (len(stops) - 1), stop] for place, stop in enumerate(stops)]


def _ink(shade: str) -> str:
    red, green, blue = unlabel_rgb(shade)
    return "#000000" if 0.3 * red + 0.59 * green + 0.11 * blue > 125 else "#ffffff"
