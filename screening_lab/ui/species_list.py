"""The box for a list of atoms and ions, on every page that takes one."""

from dataclasses import dataclass

import physics
from physics.reading.lists import read_series
from screening_lab.ui import controls, messages


@dataclass(frozen=True)
class Listed:
    atoms: list[physics.Atom]
    problem: str = ""

    def explain(self) -> None:
        """Under the row of controls: what could not be read, and the members' notes."""
        if self.problem:
            messages.error(self.problem)
        messages.warn(f"{a.pretty_name}: {text}" for a in self.atoms for text in a.warnings)


def box(label: str, default: str, *, limit: int, width: int, charge: bool = False) -> Listed:
    """The setting `atoms`, and with `charge` that one too. `atoms` is empty if nothing was read."""
    typed = controls.text("atoms", label, default, width=width)
    stated = controls.whole_number("charge", "Charge", -3, 117, 0, width=125) if charge else 0
    try:
        atoms = read_series(typed, stated)
    except physics.InputError as refusal:
        return Listed([], str(refusal))
    too_many = f"That is {len(atoms)} species; the limit is {limit}." * (len(atoms) > limit)
    return Listed(atoms[:limit], too_many)
