"""A flag takes effect or is refused. One that only says what happens anyway is accepted."""

import argparse
from collections.abc import Sequence

from physics import Atom, InputError
from physics.atoms.filling import ground_configuration
from physics.methods.dirac_fock import is_its_average


def given(options: argparse.Namespace, flag: str) -> bool:
    if flag in ("host", "filling", "size", "dpi", "energy"):
        return hasattr(options, f"{flag}_given")
    value = getattr(options, flag.replace("-", "_"))
    return bool(value) or value == ""


def refuse(options: argparse.Namespace, flags: str, reason: str) -> None:
    """`flags` has spaces between their names. `reason` follows 'has no effect'."""
    for flag in flags.split():
        if given(options, flag):
            raise InputError(f"--{flag} has no effect {reason}.")


def filling_of_states(options: argparse.Namespace) -> str:
    """For atoms that the user names. The default of `figure` is that of the papers' curves."""
    return options.filling if given(options, "filling") else "observed"


def check_filling(options: argparse.Namespace, atoms: Sequence[Atom]) -> None:
    grounds = (ground_configuration(a.z, a.charge, options.filling) for a in atoms)
    if atoms and all(a.configuration != ground for a, ground in zip(atoms, grounds, strict=True)):
        refuse(options, "filling", "when the configuration is given")


def check_term(options: argparse.Namespace, atom: Atom, method: str) -> None:
    if method == "dirac-fock" and not is_its_average(atom):
        refuse(options, "term", "with dirac-fock, which averages over all the terms")
