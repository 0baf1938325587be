"""What a lesson computes: its facts, the right prediction, and its figure."""

from collections.abc import Callable
from dataclasses import dataclass

import plotly.graph_objects as go

import physics
from physics.atoms.filling import nist_ion
from physics.methods import Solver, solve_each
from screening_lab.plotting.style import Style


@dataclass(frozen=True)
class Outcome:
    facts: dict[str, object]
    """Lengths in ångström, and energies in eV unless the lesson says hartree."""
    answer: str
    """The key of the option that the calculation bears out."""
    draw: Callable[[bool, Style], go.Figure]
    """Before (False) or after (True) the prediction is made."""


def solve_named(names: str, method: str, solver: Solver) -> dict[str, physics.Solution]:
    return {s.atom.name: s for s in solve_each(map(physics.atom, names.split()), method, solver)}


def measured_ev(z: int, charge: int) -> float:
    listed = nist_ion(z, charge)
    assert listed is not None
    return listed.ionisation_ev
