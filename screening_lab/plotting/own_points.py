"""Draws an author's own values, as markers that no computed or tabulated series has."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from physics import Atom
from physics.atoms.elements import element
from physics.errors import InputError, quoted
from screening_lab.catalogue.colours import PALETTE
from screening_lab.plotting import conversion
from screening_lab.plotting.axes import Axis
from screening_lab.plotting.panel import Panel, empty_trace, marker
from screening_lab.plotting.series import Key
from screening_lab.plotting.typesetting import as_text
from screening_lab.text import some_of, unused_name
from screening_lab.user_data import Points, Series

WHOSE = "author's data"
_SYMBOLS = (
    *("star-open", "triangle-down-open", "cross-open", "hourglass-open"),
    *("pentagon-open", "triangle-right-open", "bowtie-open", "hexagram-open"),
)
_COLOURS = [PALETTE[place] for place in (2, 7, 1, 4, 0, 3, 10, 8, 6, 9)]
MOST_SHOWN = len(_SYMBOLS)
_LARGEST_VALUE = 1e12


@dataclass(frozen=True)
class Column:
    """One of the author's series."""

    name: str
    """As plain text, and different from that of any other series."""
    species: Sequence[Atom | int]
    series: Series


def columns_of(tables: Sequence[Points]) -> list[Column]:
    """Every series of these tables."""
    found: dict[str, Column] = {}
    for points in tables:
        for series in points.series:
            name = unused_name(" ".join(series.name.replace("|", "/").split()), found)
            found[name] = Column(name, points.species, series)
    return list(found.values())


def listed_name(column: Column) -> str:
    """Its name among the series of a figure, and in the CSV file."""
    return f"{column.name} ({WHOSE})"


def free_looks(panel: Panel) -> list[tuple[str, str]]:
    """Pairs of a colour and a marker. Those that the chart does not use itself come first."""
    drawn = str([(trace.get("line"), trace.get("marker")) for trace in panel.traces])
    colours = sorted(_COLOURS, key=lambda colour: colour in drawn)
    symbols = sorted(_SYMBOLS, key=lambda symbol: f"'{symbol.removesuffix('-open')}'" in drawn)
    return list(zip(colours, symbols, strict=False))


def draw(
    panel: Panel, column: Column, factor: float, look: tuple[str, str], label: str | None
) -> tuple[Key, list[str]]:
    """Draw the series with one of the `free_looks`, and under a new `label` if it has one.

    Returns its entry for the legend, and sentences on what was left out.
    """
    notes: list[str] = []
    given = zip(column.species, column.series.values, strict=True)
    values = [(species, value * factor) for species, value in given if not math.isnan(value)]
    if any(abs(value) > _LARGEST_VALUE for _, value in values):
        raise InputError(f"{quoted(column.name)} has a value that is too large to draw.")
    placed = [(_position(panel.x, species), species, value) for species, value in values]
    points = [(x, species, value) for x, species, value in placed if x is not None]
    if outside := [_name(species) for x, species, _ in placed if x is None]:
        notes.append(f"This chart has no place for {some_of(list(dict.fromkeys(outside)))}.")
    notes += _on_other_ions(panel.x, [(x, species) for x, species, _ in points])
    x, y = [x for x, _, _ in points], [value for _, _, value in points]
    if panel.y.log and min(y, default=1) <= 0:
        notes.append("Values of zero or less cannot be shown on a logarithmic axis.")

    name = as_text(listed_name(column))
    if points:
        panel.y.stretch(y)
        species = [_name(species) for _, species, _ in points]
        exported = f"{label} ({WHOSE})" if label else name
        panel.markers(exported, x, y, *look, size=1.2, notes=species)
        panel.traces[-1]["meta"]["own"] = True
        if panel.y.log:
            panel.traces[-1]["meta"]["y"]["between"] = [math.ulp(0), _LARGEST_VALUE]
    key = empty_trace(label or name, mode="markers", marker=marker(panel.style, *look, 1.2))
    return Key(key | {"as_typed": not label, "showlegend": bool(points)}, WHOSE), notes


def factor_for(column: Column, axis_unit: str) -> tuple[float, list[str]]:
    """The factor from the series' unit to that of the axis, and a sentence if that was assumed."""
    name, unit = quoted(column.name), column.series.unit
    found = conversion.factor(unit, axis_unit, column.name) if unit else None
    if found is not None:
        return found, []
    assumed = f"are taken to be in {axis_unit}" if axis_unit else "are drawn as they are"
    if unit:
        return 1, [f"{quoted(unit)} is not a known unit, so the values of {name} {assumed}."]
    return 1, [f"{name} states no unit, so its values {assumed}."] if axis_unit else []


def _position(axis: Axis, species: Atom | int) -> float | None:
    """Where the species lies along the axis, or None if the chart does not have it."""
    z = species if isinstance(species, int) else species.z
    if axis.elements:
        return z if axis.holds([z])[0] else None
    same_element = {x: atom for x, atom in axis.species if atom.z == z}
    if isinstance(species, int):
        return next(iter(same_element)) if len(same_element) == 1 else None
    exact = [x for x, atom in same_element.items() if atom == species]
    same_ion = [x for x, atom in same_element.items() if atom.charge == species.charge]
    return next(iter(exact or same_ion), None)


def _on_other_ions(axis: Axis, points: Sequence[tuple[float, Atom | int]]) -> Iterator[str]:
    """On an axis of atomic numbers, Fe²⁺ lies at 26 whichever ion of iron the curve is for."""
    ions = {(x, atom.charge) for x, atom in axis.species}
    others = [
        species.pretty_name
        for x, species in points
        if isinstance(species, Atom) and species.charge and (x, species.charge) not in ions
    ]
    if others:
        names = some_of(list(dict.fromkeys(others)))
        yield f"This chart is not of {names}. Those points are drawn at their atomic numbers."


def _name(species: Atom | int) -> str:
    return element(species).symbol if isinstance(species, int) else species.pretty_name
