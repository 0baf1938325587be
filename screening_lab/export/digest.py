"""A figure's numbers as tables short enough to read, or to listen to."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import plotly.graph_objects as go

from physics.numerics.grid import Array
from screening_lab.export.tables import Cell, Columns, Table
from screening_lab.text import number, plain_text

LONG_CURVE = 130
ROWS = 25
"""About how many points are kept of a curve that has more than `LONG_CURVE`."""


@dataclass(frozen=True)
class _Series:
    names: Sequence[str]
    """One for each point."""
    columns: Mapping[str, Sequence[str | float]]
    """By the title of the axis."""

    @property
    def along(self) -> tuple[str | float, ...]:
        return tuple(next(iter(self.columns.values())))


def digest(figure: go.Figure) -> tuple[list[Table], bool]:
    """A table for each pair of axes, and whether any points were left out."""
    groups: dict[tuple[object, ...], list[_Series]] = {}
    for trace in (trace for trace in figure.data if trace.meta):
        if "table" in trace.meta:
            return [_table("Values", {h: list(c) for h, c in trace.meta["table"].items()})], False
        if "z" in trace.meta:
            return [_grid(trace)], True
        series = _series(trace)
        curve = len(series.names) > LONG_CURVE and len(set(series.names)) == 1
        groups.setdefault((curve and series.along, *series.columns), []).append(series)
    found = [_thinned(group) if key[0] else _points(group) for key, group in groups.items()]
    return [table for table in found if table.rows], any(key[0] for key in groups)


def _series(trace: go.Scatter) -> _Series:
    columns = {}
    for key in (key for key in "xy" if key in trace.meta):
        about = trace.meta[key]
        title = about.get("shown") or about["title"] or "Item"
        columns[title] = about.get("names") or np.asarray(trace[key], dtype=float).tolist()
    count = len(next(iter(columns.values())))
    return _Series(trace.meta.get("series") or [trace.name] * count, columns)


def _thinned(curves: Sequence[_Series]) -> Table:
    """Curves over one x, at even steps and where each is highest and lowest."""
    across, up = curves[0].columns
    x = np.array(curves[0].along)
    ys = {curve.names[0]: np.array(curve.columns[up]) for curve in curves}
    kept = set(np.linspace(0, len(x) - 1, ROWS).round().astype(int).tolist())
    for y in (y for y in ys.values() if np.isfinite(y).any()):
        kept |= {int(np.nanargmax(y)), int(np.nanargmin(y))}
    rows = sorted(kept)
    columns = {across: x[rows].tolist()} | {name: y[rows].tolist() for name, y in ys.items()}
    return _table(f"{up} against {across}", columns)


def _points(group: Sequence[_Series]) -> Table:
    """A column for each series if they share their x, and otherwise a row for each point."""
    titles = list(group[0].columns)
    points = [
        point
        for series in group
        for point in zip(series.names, *series.columns.values(), strict=True)
        if all(cell == cell for cell in point)
    ]
    name = " against ".join(reversed(titles))
    cells = {point[:2]: point[-1] for point in points}
    names, xs = (list(dict.fromkeys(key[part] for key in cells)) for part in (0, 1))
    full = len(xs) > 1 and len(points) >= 0.3 * len(names) * len(xs) > 0.3 * len(points)
    if len(titles) == 2 and len(cells) == len(points) and full and _are_steps(xs):
        xs = xs if isinstance(xs[0], str) else sorted(xs)
        wide = {str(each): [cells.get((each, x)) for x in xs] for each in names}
        return _table(name, {titles[0]: xs} | wide)
    headers = enumerate(["Series", *titles])
    return _table(name, {header: [point[place] for point in points] for place, header in headers})


def _are_steps(xs: Sequence[str | float]) -> bool:
    return all(isinstance(x, str) or x == round(x) for x in xs)


def _grid(trace: go.Heatmap) -> Table:
    across, up, value = (trace.meta[key]["title"] for key in "xyz")
    x, y, z = (np.asarray(trace[key], dtype=float) for key in "xyz")
    steps = np.linspace(0, len(x) - 1, 11).round().astype(int)
    columns = {up: y[steps[::-1]].tolist()}
    for step, header in zip(steps, _written(x[steps].tolist()), strict=True):
        columns[str(header)] = z[steps[::-1], step].round(6).tolist()
    return _table(f"{value}, with {across} across the columns", columns)


def _table(name: str, columns: Mapping[str, Sequence[Cell]]) -> Table:
    written: Columns = {header: _written(cells) for header, cells in columns.items()}
    return Table(name, written)


def _written(cells: Sequence[Cell]) -> list[Cell]:
    """With the decimals that show a thousandth of the column's spread."""
    values = np.array([c for c in cells if isinstance(c, float) and math.isfinite(c)])

    def text(cell: Cell) -> Cell:
        if isinstance(cell, float):
            return number(cell, decimals) if math.isfinite(cell) else None
        return plain_text(cell) if isinstance(cell, str) else cell

    decimals = _decimals(values)
    return [text(cell) for cell in cells]


def _decimals(values: Array) -> int:
    if (values == values.round()).all():
        return 0
    size = float(abs(values).max())
    spread = float(np.ptp(values))
    decimals = 3 - math.floor(math.log10(spread if spread > 1e-6 * size else size))
    if values.min() > 1e-5 * size:  # The small end of a logarithmic axis.
        decimals = max(decimals, 1 - math.floor(math.log10(values.min())))
    return min(max(decimals, 0), 6)
