"""One atom or ion from what was typed."""

from functools import lru_cache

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
    plain = isinstance(charge, int | None) and isinstance(filling, str)
    if isinstance(species, int) and plain and configuration is None and term is None:
        return _ground_state(species, charge, filling)
    return read_atom(
        species,
        charge=charge,
        configuration=configuration,
        term=term,
        filling=filling,
        weigh=parent_shares,
    )


@lru_cache(maxsize=1024, typed=True)
def _ground_state(z: int, charge: int | None, filling: str) -> Atom:
    """A figure of the whole table asks for each of these several times."""
    return read_atom(
        z, charge=charge, configuration=None, term=None, filling=filling, weigh=parent_shares
    )
