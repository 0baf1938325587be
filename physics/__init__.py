"""Screening constants and self-consistent fields of atoms and ions, in atomic units.

The names in `__all__` are the public interface; docs/python.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from physics.atoms import Atom, atom, terms
from physics.errors import ConvergenceError, InputError
from physics.methods import METHODS, solve
from physics.rules import screening
from physics.rules.slater import slater_energy
from physics.solution import Orbital, Solution

if TYPE_CHECKING:
    from physics.checks import check_paper
    from physics.fitting import fit_rules
    from physics.ionisation import ionisation_energies
    from physics.levels import term_levels, term_mixing
    from physics.lowdin import effective_charges, interpolate_orbital, isoelectronic, local_charge
    from physics.rivals import rank_configurations
    from physics.surfaces import orbital_surface
    from physics.survey import textbook_table
    from physics.trends import trend

__all__ = [
    "METHODS",
    "Atom",
    "ConvergenceError",
    "InputError",
    "Orbital",
    "Solution",
    "atom",
    "check_paper",
    "effective_charges",
    "fit_rules",
    "interpolate_orbital",
    "ionisation_energies",
    "isoelectronic",
    "local_charge",
    "orbital_surface",
    "rank_configurations",
    "screening",
    "slater_energy",
    "solve",
    "term_levels",
    "term_mixing",
    "terms",
    "textbook_table",
    "trend",
]

_ANALYSES = (
    "lowdin",
    "levels",
    "ionisation",
    "trends",
    "rivals",
    "survey",
    "surfaces",
    "fitting",
    "checks",
)


def __getattr__(name: str) -> object:
    """The analyses load on first use, which keeps `import physics` quick."""
    if name in __all__:
        for module in _ANALYSES:
            if found := getattr(import_module(f"physics.{module}"), name, None):
                globals()[name] = found
                return found
    raise AttributeError(f"module 'physics' has no attribute {name!r}")
