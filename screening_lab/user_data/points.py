"""`read_points`, and the records that it returns."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import pairwise

import pandas as pd

from physics import Atom
from physics.errors import InputError, quoted
from screening_lab.text import some_of, unused_name
from screening_lab.user_data.cells import Row, read_sheet
from screening_lab.user_data.headers import name_and_unit, role, stated_charge
from screening_lab.user_data.layout import Layout, find_layout, read_species
from screening_lab.user_data.numbers import (
    Number,
    decimal_marks,
    is_missing,
    parse_number,
    value_of,
    whole_number,
)

MAX_SERIES = 250


@dataclass(frozen=True)
class Series:
    """One set of values. Its texts are the user's own: escape them wherever they are shown."""

    name: str
    """Never empty, and different from the names of the other series."""
    unit: str | None
    """As it was typed, or None if none was given."""
    values: tuple[float, ...]
    """One for each of `Points.species`, in that unit. NaN where the cell was blank."""
    quantity: str = ""
    """The title of the axis, if the table is an exported chart with a column 'Series'."""


@dataclass(frozen=True)
class Points:
    """A user's values for atoms and ions."""

    species: tuple[Atom | int, ...]
    """In the order given. A number is an atomic number, with no charge stated. One can repeat."""
    series: tuple[Series, ...]
    notes: tuple[str, ...] = ()
    """Sentences on what was left out or assumed, to be shown as plain text."""

    @property
    def z(self) -> list[int]:
        """The atomic number of each species."""
        return list(map(_atomic_number, self.species))


def read_points(source: str | bytes | pd.DataFrame) -> Points:
    """The species and series in pasted text, in the bytes of a CSV file, or in a frame.

    The table has a column of atoms, ions or atomic numbers, and a column for each series, whose
    header may give a unit. The product's own CSV files are read too. Raises InputError, with the
    row and the cause, for what is ambiguous, unreadable or too large.
    """
    sheet = read_sheet(source)
    layout = find_layout(sheet)
    species = [_species_of(row, layout) for row in layout.rows]
    notes = list(layout.notes)
    title = layout.title(layout.keys[0])
    if title and not role(title) and any(isinstance(each, int) for each in species):
        notes.append(f"The column {quoted(title)} is read as atomic numbers.")
    group = _grouping_column(layout, species)
    numbers = _numeric_columns(layout, species, group, notes)
    marks = decimal_marks(n for column in numbers.values() for n in column if n)
    columns = [
        _read_column(layout, column, cells, marks, sheet.separator)
        for column, cells in numbers.items()
    ]
    if any(n and n.has_uncertainty for column in numbers.values() for n in column):
        notes.append("The uncertainties are left out, and only the values are used.")
    if group is not None:
        species, columns = _regrouped(species, columns, [row[group] for row in layout.rows])
    return Points(tuple(species), _with_distinct_names(columns), tuple(notes))


def _atomic_number(species: Atom | int) -> int:
    return species if isinstance(species, int) else species.z


@contextmanager
def _naming(place: str) -> Iterator[None]:
    """Puts the place in front of the message of an InputError."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _columns_for(layout: Layout, wanted: str) -> list[int]:
    headers = layout.header.cells if layout.header else ()
    return [column for column, header in enumerate(headers) if role(header) == wanted]


def _species_of(row: Row, layout: Layout) -> Atom | int:
    """The species of a row, which must agree with any columns for its charge and its Z."""
    key = next((key for key in layout.keys if row[key]), None)
    with _naming(row.place):
        if key is None:
            raise InputError("There are values, but no atom, ion or atomic number.")
        charge = stated_charge(layout.title(key))
        for column in _columns_for(layout, "charge"):
            charge = _read_charge(row[column]) if row[column] else charge
        species = read_species(row[key], charge)
        for cell in filter(None, (row[column] for column in _columns_for(layout, "z"))):
            if _atomic_number(read_species(cell)) != _atomic_number(species):
                raise InputError(f"{quoted(row[key])} does not have Z = {cell}.")
    return species


def _read_charge(cell: str) -> int:
    """2 from '2', '+2' or '2+'."""
    charge = whole_number(cell[-1] + (cell[:-1] or "1") if cell[-1] in "+-−" else cell)
    if charge is None:
        raise InputError(
            f"{quoted(cell)} is not the charge of an ion. If this column is a series, give it "
            "another name than “charge”."
        )
    return charge


def _grouping_column(layout: Layout, species: list[Atom | int]) -> int | None:
    """The column that names the series of each row, in a table with a row for each point."""
    candidates = _columns_for(layout, "series")
    if len(set(species)) < len(species):
        candidates += _columns_for(layout, "subshell")
    return candidates[0] if candidates else None


def _numeric_columns(
    layout: Layout, species: list[Atom | int], group: int | None, notes: list[str]
) -> dict[int, list[Number | None]]:
    """The numbers in each column that is a series. It adds a note on the columns of text."""
    found, texts = {}, []
    for column in range(max((len(row.cells) for row in layout.rows), default=0)):
        title = layout.title(column)
        if column in (*layout.keys, group) or role(title) in ("z", "charge"):
            continue
        cells = [row[column] for row in layout.rows]
        numbers = list(map(parse_number, cells))
        is_label = column < layout.keys[0] and _only_labels_rows(cells, species)
        if any(numbers) and role(title) != "remark" and not is_label:
            found[column] = numbers
        elif not all(map(is_missing, cells)):
            texts.append(column)
    if not found:
        for row in layout.rows:
            for column in texts:
                if column > layout.keys[0] and not is_missing(row[column]):
                    raise InputError(f"{row.place}: {quoted(row[column])} is not a number.")
        raise InputError("There are no values. Put a column of numbers beside the species.")
    if texts:
        names = [quoted(layout.title(c)) if layout.title(c) else f"column {c + 1}" for c in texts]
        notes.append(f"Only columns of values are used, which leaves out {some_of(names)}.")
    return found


def _only_labels_rows(cells: list[str], species: list[Atom | int]) -> bool:
    """Whether a column counts the rows, or repeats their atomic numbers."""
    counts = [count for count in map(whole_number, cells) if count is not None]
    if len(counts) < len(cells):
        return False
    is_z = counts == list(map(_atomic_number, species))
    return is_z or all(after == before + 1 for before, after in pairwise(counts))


def _read_column(
    layout: Layout, column: int, numbers: list[Number | None], marks: set[str], separator: str
) -> Series:
    """One column as a series. `marks` are the decimal marks of the whole table."""
    title = layout.title(column)
    name, unit = name_and_unit(title)
    marks = decimal_marks(filter(None, numbers)) or marks
    among_hundreds = any(n and not n.is_doubtful and abs(n.smallest) >= 100 for n in numbers)
    values = []
    for row, number in zip(layout.rows, numbers, strict=True):
        cell = row[column]
        with _naming(f"{row.place}, under {quoted(title)}" if title else row.place):
            if number is None and not is_missing(cell):
                raise InputError(
                    f"{quoted(cell)} is not a number. Leave the cell empty if there is no value."
                )
            if number is None:
                values.append(math.nan)
                continue
            if unit and number.unit and number.unit != unit:
                raise InputError(f"{quoted(cell)} is not in {unit}. Give a column one unit.")
            unit = unit or number.unit
            values.append(value_of(cell, number, marks, separator, among_hundreds=among_hundreds))
    return Series(name, unit, tuple(values))


def _regrouped(
    species: list[Atom | int], columns: list[Series], groups: list[str]
) -> tuple[list[Atom | int], list[Series]]:
    """From a row for each point, with its series in `groups`, to a row for each species."""
    places: dict[tuple[Atom | int, int], None] = {}
    series: dict[tuple[str, int], dict[tuple[Atom | int, int], float]] = {}
    repeats: Counter[tuple[str, int, Atom | int]] = Counter()
    for index, column in enumerate(columns):
        for each, group, value in zip(species, groups, column.values, strict=True):
            if not math.isnan(value):
                repeats[group, index, each] += 1
                place = each, repeats[group, index, each]
                places[place] = None
                series.setdefault((group, index), {})[place] = value
    if len(series) > MAX_SERIES:
        raise InputError(f"The data has {len(series):,} series, and the limit is {MAX_SERIES}.")
    uses = Counter(group for group, _ in series)
    regrouped = []
    for (group, index), points in series.items():
        column = columns[index]
        name = f"{group}: {column.name}" if uses[group] > 1 else group
        values = tuple(points.get(place, math.nan) for place in places)
        regrouped.append(Series(name, column.unit, values, column.name))
    return [each for each, _ in places], regrouped


def _with_distinct_names(columns: list[Series]) -> tuple[Series, ...]:
    """Names the series that have none, and numbers those that share one."""
    named: dict[str, Series] = {}
    for place, column in enumerate(columns, start=1):
        name = unused_name(column.name or f"Series {place}", named)
        named[name] = replace(column, name=name)
    return tuple(named.values())
