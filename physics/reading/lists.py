"""Runs of atoms and ions as people name them: 'Li-Ne', '2-36', 'La3+-Lu3+', a period, a group."""

import re

from physics.atoms import Atom
from physics.atoms.families import group, period
from physics.atoms.text.splitting import split_states
from physics.errors import InputError, quoted
from physics.reading.state import atom

_END = r"([0-9]+|[A-Za-z]+(?:[0-9]*\+)?)"


def ions(zs: list[int], charge: int, filling: str = "observed") -> list[Atom]:
    """Those of the elements that keep an electron at this charge."""
    return [atom(z, charge=charge, filling=filling) for z in zs if z > charge]


def expand(word: str, filling: str = "observed", charge: int = 0) -> list[Atom]:
    """A range, a period or a group, or else one species: 'O-2' and 'O2-' are ions.

    `charge` is for what states none.
    """
    text = word.strip()
    if named := re.fullmatch(r"(period|group)[ -]?([0-9]{1,2})", text, re.IGNORECASE):
        members = (period if named[1].lower() == "period" else group)(int(named[2]))
        if not members:
            raise InputError(f"There is no {quoted(text)}: periods run to 7, and groups to 18.")
        return ions(members, charge, filling)
    ends = re.fullmatch(rf"{_END}(?: *[-–] *| +to +){_END}", text)
    if not ends or ends[1].isdigit() != ends[2].isdigit():
        one = atom(word, filling=filling)
        return ions([one.z], charge, filling) if charge and text.isalpha() else [one]
    first, last = atom(ends[1]), atom(ends[2])
    if first.z > last.z:
        raise InputError("The range runs backwards.")
    if first.charge != last.charge:
        raise InputError(
            f"The ends of {quoted(text)} differ in charge. List such ions with commas."
        )
    return ions(list(range(first.z, last.z + 1)), first.charge or charge, filling)


def read_series(typed: str, charge: int = 0) -> list[Atom]:
    """Species and ranges, with commas between them. A repeat is dropped."""
    words = [part for state in split_states(typed) for part in _unjoined(state)]
    found = [each for word in words for each in expand(word, charge=charge)]
    if not found:
        raise InputError(
            "That leaves no atoms. Give a range such as Li-Ne, or a list such as Li, Na, K."
        )
    return list(dict.fromkeys(found))


def _unjoined(state: str) -> list[str]:
    """'3,11,19' is three elements here, though after a symbol it would be shells."""
    return state.split(",") if re.fullmatch(r"[-–0-9, ]+", state) else [state]
