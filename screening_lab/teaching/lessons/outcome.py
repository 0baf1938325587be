"""What a lesson computes: its facts, the right prediction, and its figure."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import plotly.graph_objects as go

import physics
from physics.methods import Solver, solve_each
from physics.trends.measured import Reference
from screening_lab.plotting.style import Style


@dataclass(frozen=True)
class Outcome:
    facts: Mapping[str, object]
    """Each length is a `Length` and each energy an `Energy`, so that it follows the units."""
    answer: str
    """The key of the option that the calculation bears out."""
    draw: Callable[[bool, Style], go.Figure]
    """Before (False) or after (True) the prediction is made."""


def solve_named(names: str, method: str, solver: Solver) -> dict[str, physics.Solution]:
    return {s.atom.name: s for s in solve_each(map(physics.atom, names.split()), method, solver)}


def looked_up(lookup: Callable[[physics.Atom], Reference | None], names: str) -> dict[str, float]:
    """Tabulated values, by a function of `physics.trends.measured`."""
    found = {name: lookup(physics.atom(name)) for name in names.split()}
    return {name: known.value for name, known in found.items() if known}
