"""How a caption and a file name speak of a calculation."""

from collections.abc import Iterable

from physics import Atom
from screening_lab.labels import listed
from screening_lab.methods import METHODS


def by(methods: Iterable[str]) -> str:
    return "by " + listed([METHODS[method].prose for method in dict.fromkeys(methods)])


def stem(atom: Atom) -> str:
    """For a file name: the species, with its configuration if that is not a ground one."""
    outer = " ".join(f"{shell}{q}" for shell, q in atom.configuration.split_core()[1][-3:])
    return f"{atom.name} {'' if atom.has_ground_configuration else outer} {atom.term_label}"
