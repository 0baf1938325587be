"""A whole state as one text, 'Cr [Ar] 3d4 4s2 5D', and lists of such texts."""

import re
from collections.abc import Callable
from typing import NamedTuple

from physics.atoms.configuration import parse_configuration
from physics.atoms.elements import parse_species
from physics.atoms.ls_terms import parse_term
from physics.atoms.notation import plain
from physics.errors import InputError


class StateText(NamedTuple):
    species: str
    configuration: str | None
    term: str | None


def split_state(typed: str) -> StateText:
    """The longest start that names a species, then a configuration, a term, or both."""
    plain(typed, "atom")
    ends = [gap.start() for gap in re.finditer(r"(?<=\S)(?=[\s\[(,:]|$)", typed)] or [len(typed)]
    end = next((end for end in reversed(ends) if _reads(parse_species, typed[:end])), len(typed))
    rest = typed[end:].strip().lstrip(",:").strip()
    for gap in re.finditer(r"^|[\s,]+", rest):
        configuration, term = rest[: gap.start()], rest[gap.end() :]
        if _is_term(term, configuration):
            return StateText(typed[:end], configuration or None, term)
    return StateText(typed[:end], rest or None, None)


def split_states(text: str) -> list[str]:
    """Split at semicolons, and at commas that are not inside a state as in 'Mg 2,8,2'."""
    states: list[str] = []
    for part in text.split(";"):
        first = len(states)
        for piece in filter(str.strip, re.split(r",(?![^(]*\))", part)):
            if len(states) > first and _continues(states[-1], piece.strip()):
                states[-1] += "," + piece
            else:
                states.append(piece)
    return [state.strip() for state in states]


def _reads(parse: Callable[[str], object], text: str) -> bool:
    try:
        parse(text)
    except InputError:
        return False
    return True


def _is_term(text: str, configuration: str) -> bool:
    """Where the text could be a subshell too, a small letter makes it one: 3d, but 3D."""
    if not _reads(parse_term, text):
        return False
    if not _reads(parse_configuration, text):
        return not re.match(r"[0-9]+[spdf][0-9⁰-⁹¹²³^]", text)
    if re.search("[0-9][SPDF]", configuration) and not re.search("[0-9][spdf]", configuration):
        return not _reads(parse_configuration, f"{configuration} {text}")
    return not re.search("[0-9][spdf]", text)


def _continues(state: str, piece: str) -> bool:
    if re.match(r"[0-9]+(\s|$)", piece):
        return bool(re.search(r"\s[0-9]+(\s*,\s*[0-9]+)*\s*$", state.lstrip()))
    return _reads(parse_term, piece) or _reads(parse_configuration, piece.split()[0])
