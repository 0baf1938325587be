"""The periodic table, coloured and labelled by one number per element: Fig. 3 of 1967."""

import math
from dataclasses import dataclass
from functools import cached_property

import plotly.graph_objects as go
from plotly.colors import sample_colorscale, unlabel_rgb

from physics.atoms.elements import MAX_Z, element
from screening_lab.catalogue.colours import NEUTRAL, WHITE, contrast
from screening_lab.catalogue.units import LENGTHS, NO_UNIT, Unit
from screening_lab.figures.layers import Layer
from screening_lab.plotting.panel import Spec
from screening_lab.plotting.placement import text_width
from screening_lab.plotting.plot import finished
from screening_lab.plotting.style import SCREEN, Style
from screening_lab.text import listed, number, plain_text

_ACROSS, _DOWN = (0.45, 18.55), (0.45, 9.9)
_TIGHT_MARKS = "–×"
"""For words that a cell of a single column cannot hold."""


@dataclass(frozen=True)
class _Writing:
    """How a layer's numbers go into the cells."""

    layer: Layer
    unit: Unit
    tight: bool
    """In a single column. Three digits fit a cell, but not a decimal point as well."""

    @cached_property
    def step(self) -> float:
        """How many of the unit a written 1 stands for."""
        top = max(map(abs, self.layer.values.values())) * self.unit.factor
        if not self.tight or self.layer.kind != "energy" or self.unit.symbol == "eV" or not top:
            return 1
        return 10.0 ** (math.floor(math.log10(top)) - 2)

    @property
    def title(self) -> str:
        unit = f"{self.step:g} " * (self.step != 1) + self.unit.symbol
        return self.layer.title + f" ({unit})" * bool(self.layer.kind)

    def value(self, z: int) -> float:
        return self.layer.values[z] * self.unit.factor / self.step

    def text(self, z: int) -> str:
        if z not in self.layer.values:
            return self.word(self.layer.words.get(z, " "))
        value, decimals = self.value(z), min(self.unit.digits - 1, 3) if self.layer.kind else 2
        if self.tight:
            short = self.step == 1 and abs(value) < 9.95
            return number(value, min(decimals, 1) if short else 0).replace("−", "-")
        shown = number(value, decimals)
        return f"({shown})" if z in self.layer.off_scale else shown

    def word(self, word: str) -> str:
        long = sorted({each for each in self.layer.words.values() if len(each) > 2})
        return dict(zip(long, _TIGHT_MARKS, strict=False)).get(word, word) if self.tight else word

    def hover(self, z: int) -> str:
        known, note = z in self.layer.values, self.layer.notes.get(z, "")
        value = f"{self.text(z)} {self.unit.symbol}".strip() if known else "no value"
        if z in self.layer.words and not known:
            value, note = note or self.layer.words[z], ""
        return f"{element(z).name.title()} (Z = {z}): {value}" + f"<br>{note}" * bool(note)


def periodic_figure(layer: Layer, chosen: int | None = None, style: Style = SCREEN) -> go.Figure:
    """The cells are bars, since a bar stretches with the page."""
    tight = style.size == "single"
    length = LENGTHS["pm"] if tight else LENGTHS["angstrom"] if layer.is_printed else style.length
    unit = {"length": length, "energy": style.energy}.get(layer.kind, NO_UNIT)
    writing = _Writing(layer, unit, tight)
    coloured = [z for z in layer.values if z not in layer.off_scale]
    values = [writing.value(z) for z in coloured]
    reach = max(map(abs, values)) or 1.0
    low, high = (-reach, reach) if layer.is_difference else (min(values), max(values))
    scale = _colour_scale(layer, style)
    shades = sample_colorscale(scale, [(value - low) / (high - low or 1) for value in values])
    look = {"color": values, "colorscale": scale, "cmin": low, "cmax": high}
    look["colorbar"] = _colour_bar(writing.title, style)
    traces = [_cells(coloured, look, [_ink(shade) for shade in shades], writing, style)]
    if plain := sorted(set(range(1, MAX_Z + 1)) - set(coloured)):
        fills = ["#e4e4e4" if z in layer.values else "rgba(128,128,128,0.06)" for z in plain]
        inks = ["#000000" if z in layer.values else style.text_colour(NEUTRAL) for z in plain]
        traces.append(_cells(plain, {"color": fills}, inks, writing, style))
    header = (layer.column or layer.title) + f" ({unit.symbol})" * bool(layer.kind)
    table = {
        "Z": list(layer.values),
        "Element": [element(z).symbol for z in layer.values],
        header: [value * unit.factor for value in layer.values.values()],
    }
    traces[0]["meta"] = {"table": table}

    hidden = {"visible": False, "fixedrange": True}
    layout: Spec = {
        "xaxis": hidden | {"range": list(_ACROSS)},
        "yaxis": hidden | {"range": list(_DOWN[::-1])},
        "margin": {"l": 1, "r": 1, "t": 1, "b": 1},
        "barmode": "overlay",
        "showlegend": False,
        "dragmode": False,
        "shapes": [_outline(chosen, style)] if chosen else [],
    }
    name = f"periodic table {plain_text(layer.title.replace('−', 'minus')).replace('Z_', 'Z')}"
    height, caption = style.height(470, 0.92), _caption(writing)
    return finished(style, height, traces, layout, name, caption, layer.methods, layer.papers)


def cells_of(figure: go.Figure) -> tuple[list[tuple[str, float, float, int, int]], list[float]]:
    """In order of Z, each cell's name, left, top, trace and point; and the size of a cell.

    Places and sizes are in per cent of the table.
    """
    size = [100 / (end - start) for start, end in (_ACROSS, _DOWN)]
    cells = {}
    for place, trace in enumerate(figure.to_dict()["data"]):
        for point, ((z,), hover) in enumerate(
            zip(trace["customdata"], trace["hovertext"], strict=True)
        ):
            x, y = _position(z)
            name = f"{element(z).symbol}, {plain_text(hover.replace('<br>', ', '))}"
            left, top = (x - 0.5 - _ACROSS[0]) * size[0], (y - 0.5 - _DOWN[0]) * size[1]
            cells[z] = (name, round(left, 2), round(top, 2), place, point)
    return [cells[z] for z in sorted(cells)], size


def _caption(writing: _Writing) -> str:
    layer = writing.layer
    caption = f"{writing.title} across the periodic table: {layer.source}."
    if apart := [element(z).symbol for z in sorted(layer.off_scale & set(layer.values))]:
        caption += (
            f" The values of {listed(apart)} are off the colour scale, and {layer.why_off_scale}."
        )
    for word in dict.fromkeys(layer.words.values()):
        notes = {layer.notes.get(z, "") for z, own in layer.words.items() if own == word}
        meaning = notes.pop().rstrip(".") if len(notes) == 1 else ""
        caption += f" “{writing.word(word)}”: {meaning or 'no value'}."
    return caption


def _colour_bar(title: str, style: Style) -> Spec:
    if text_width(title, style.small_font) > 0.55 * max(style.width, 0 if style.size else 760):
        title = title.replace(" (", "<br>(", 1)  # To fit between hydrogen and boron.
    bar: Spec = {"title": {"text": title, "side": "top", "font": {"size": style.small_font}}}
    bar |= {"orientation": "h", "x": 0.39, "xanchor": "center", "y": 0.985, "yanchor": "top"}
    bar |= {"len": 0.5, "thickness": 0.6 * style.font, "outlinewidth": 0, "ypad": 0, "nticks": 6}
    return bar | {"tickfont": {"size": style.small_font}, "tickangle": 0, "exponentformat": "none"}


def _position(z: int) -> tuple[float, float]:
    row, column = element(z).place
    return column, row + 0.35 * (row > 7)


def _cells(zs: list[int], paint: Spec, inks: list[str], writing: _Writing, style: Style) -> Spec:
    columns, rows = zip(*map(_position, zs), strict=True)
    return {
        "type": "bar",
        "x": list(columns),
        "y": [0.95] * len(zs),
        "base": [row - 0.475 for row in rows],
        "width": 0.97 if style.narrow else 0.95,
        "customdata": [[z] for z in zs],
        "marker": paint | {"line": {"width": 0}},
        "text": [f"<b>{element(z).symbol}</b><br>{writing.text(z)}" for z in zs],
        "textposition": "inside",
        "insidetextanchor": "middle",
        "constraintext": "none",
        "textangle": 0,
        "textfont": {"size": style.small_font if style.size else 14, "color": inks},
        "hovertext": [writing.hover(z) for z in zs],
        "hovertemplate": "%{hovertext}<extra></extra>",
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
    ground = "#" + bytes(round(channel) for channel in unlabel_rgb(shade)).hex()
    return WHITE if contrast(WHITE, ground) >= 4.6 else "#000000"
