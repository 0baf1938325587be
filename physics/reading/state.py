"""One atom or ion from what was typed."""

from physics.atoms import Atom
from physics.atoms.configuration import Configuration
from physics.atoms.text.states import read_atom
from physics.reading.parentage import parent_shares


def atom(
    species: str | int,
    *,
    charge: int | None = None,
    configuration: str | Configuration | None = None,
    term: str | None = None,
    filling: str = "observed",
) -> Atom:
    """An atom or ion from its symbol, name or Z, with or without a charge: 'Fe2+', 'iron', 26.

    Without a configuration it has the ground one, by `filling`: 'observed' (NIST) or 'aufbau'.
    With one, the charge follows from it. The default term is NIST's for a ground configuration
    that has one, else Hund's. '3P(2)' is the second lowest 3P; 'average' averages all terms.
    The text may hold the configuration and the term too: 'Cr [Ar] 3d4 4s2 5D', 'H 3d', 'C 1D'.
    """
    return read_atom(
        species,
        charge=charge,
        configuration=configuration,
        term=term,
        filling=filling,
        weigh=parent_shares,
    )
