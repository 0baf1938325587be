"""An atom or ion in one configuration and term."""

from dataclasses import dataclass, field
from numbers import Integral

from physics.atoms.configuration import Configuration, Subshell, madelung, parse_configuration
from physics.atoms.elements import NOBLE_GASES, element, parse_species, species_name
from physics.atoms.filling import FILLINGS, ground_configuration, nist_ion
from physics.atoms.ls_terms import (
    AVERAGE,
    MAX_BLOCK,
    Term,
    block_size,
    countable,
    hund_term,
    occurrences,
    parse_term,
    pretty_term,
    term_counts,
)
from physics.atoms.state_text import split_state
from physics.errors import InputError, quoted

MIN_CHARGE = -3


@dataclass(frozen=True)
class Atom:
    """Make one with `physics.atom`, which checks it."""

    z: int
    configuration: Configuration
    term: str
    occurrence: int = 1
    """Which occurrence of a repeated term, counted from the lowest."""
    _follows: tuple[float, ...] = field(default=(), repr=False)
    """Used by the solver alone: a state of the term to keep to, whatever its place in energy."""

    def __str__(self) -> str:
        return f"{self.name} {self.configuration} {self.term_label}"

    @property
    def charge(self) -> int:
        return self.z - self.configuration.electrons

    @property
    def symbol(self) -> str:
        return element(self.z).symbol

    @property
    def name(self) -> str:
        return species_name(self.z, self.charge)

    @property
    def pretty_name(self) -> str:
        return species_name(self.z, self.charge, pretty=True)

    @property
    def term_label(self) -> str:
        """The term as `physics.atom` reads it: '3P', or '3P(2)' for its second occurrence."""
        return self.term + (f"({self.occurrence})" if self.occurrence > 1 else "")

    @property
    def pretty(self) -> str:
        return f"{self.pretty_name} {self.configuration.pretty} {pretty_term(self.term_label)}"

    @property
    def ls(self) -> Term | None:
        """None for the configuration average."""
        return parse_term(self.term)[0]

    @property
    def has_ground_configuration(self) -> bool:
        """By either filling."""
        grounds = (ground_configuration(self.z, self.charge, filling) for filling in FILLINGS)
        return self.configuration in grounds

    @property
    def notes(self) -> tuple[str, ...]:
        """Where the ground state rests on a rule because NIST has none, or defies the rule."""
        if self.configuration != ground_configuration(self.z, self.charge):
            return ()
        listed = nist_ion(self.z, self.charge)
        if listed is None:
            return (
                f"NIST lists no ground state for {self.pretty_name}, "
                "so regular filling and Hund's rules supply it.",
            )
        if _listed_term(self.z, self.configuration) is None:
            return (f"NIST gives {self.pretty_name} no LS term, so Hund's rules supply it.",)
        hund = str(hund_term(self.configuration))
        if self.term == listed.term != hund:
            return (f"NIST's ground term is not Hund's, which is {pretty_term(hund)}.",)
        return ()

    @property
    def warnings(self) -> tuple[str, ...]:
        """Reasons to distrust any calculation on this state."""
        found = []
        if core := _forgotten_core(self):
            found.append(
                f"{self.configuration.pretty} has no core, which makes this {self.pretty_name}. "
                f"Did you mean [{core}] {self.configuration}?"
            )
        if _has_lower_state(self):
            found.append(
                "This excited state has a lower one of the same symmetry, or a core hole. Its "
                "nodes are held, but its energy has no variational bound and may be too low."
            )
        return tuple(found)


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
    if filling not in FILLINGS:
        raise InputError(f"{quoted(filling)} is not a filling: use “observed” or “aufbau”.")
    if not isinstance(species, str):
        return _build(species, charge, configuration, term, filling)
    text = split_state(species)
    shells = text.configuration or configuration
    state = _build(text.species, charge, shells, text.term or term, filling)
    if text.configuration and configuration is not None:
        given = _build(text.species, charge, configuration, None, filling).configuration
        if given != state.configuration:
            raise InputError(
                f"{quoted(species)} has the configuration {state.configuration}, "
                f"but {given} was given too."
            )
    if text.term and term is not None and _build(state.z, None, state.configuration, term) != state:
        raise InputError(
            f"{quoted(species)} has the term {state.term_label}, but {quoted(term)} was given too."
        )
    return state


def _build(
    species: str | int,
    charge: int | None,
    configuration: str | Configuration | None,
    term: str | None,
    filling: str = "observed",
) -> Atom:
    z, charge = _species(species, charge)
    if configuration is None:
        _check_charge(z, charge or 0)
        shells = ground_configuration(z, charge or 0, filling)
    else:
        typed = str(configuration) if isinstance(configuration, Configuration) else configuration
        shells = parse_configuration(typed)
        if charge is not None and shells.electrons != z - charge:
            _check_charge(z, charge)
            raise InputError(
                f"{species_name(z, charge)} has {z - charge} electrons, "
                f"but {shells} has {shells.electrons}."
            )
        _check_charge(z, z - shells.electrons)
    if term is None:
        return Atom(z, shells, str(_listed_term(z, shells) or hund_term(shells)))
    return Atom(z, shells, *_checked_term(shells, term))


def terms(atom: Atom) -> list[str]:
    """The configuration's LS terms, highest S and L first; a repeated one once per occurrence."""
    counts = term_counts(require_atom(atom).configuration)
    return [str(term) for term, count in counts.items() for _ in range(count)]


def term_labels(atom: Atom) -> list[str]:
    """As `terms`, with the later occurrences told apart: '3P', '3P(2)', '3P(3)'."""
    return [
        Atom(atom.z, atom.configuration, str(term), occurrence + 1).term_label
        for term, count in term_counts(atom.configuration).items()
        for occurrence in range(count)
    ]


def require_atom(given: object) -> Atom:
    if not isinstance(given, Atom):
        raise InputError(f"{quoted(given)} is not an atom: make one with physics.atom(...).")
    return given


def _species(species: object, charge: object) -> tuple[int, int | None]:
    if isinstance(species, Integral) and not isinstance(species, bool):
        z, stated = element(int(species)).z, None
    elif isinstance(species, str):
        z, stated = parse_species(species)
    else:
        raise InputError(f"{quoted(species)} is not a symbol, a name or a whole number Z.")
    if charge is None:
        return z, stated
    if not isinstance(charge, Integral) or isinstance(charge, bool):
        raise InputError(f"The charge must be a whole number, not {quoted(charge)}.")
    if stated not in (None, charge):
        raise InputError(f"{quoted(species)} has charge {stated}, but charge={charge} was given.")
    return z, int(charge)


def _check_charge(z: int, charge: int) -> None:
    symbol = element(z).symbol
    if charge >= z:
        raise InputError(
            f"{quoted(species_name(z, charge))} has no electrons: {symbol} has only {z} to lose, "
            "and at least one must remain."
        )
    if charge < MIN_CHARGE:
        raise InputError(
            f"{symbol} with {z - charge} electrons has charge {charge}; the limit is {MIN_CHARGE}."
        )


def _listed_term(z: int, shells: Configuration) -> Term | None:
    listed = nist_ion(z, z - shells.electrons)
    if listed is None or listed.configuration != shells or not listed.term:
        return None
    term = parse_term(listed.term)[0]
    return term if term and occurrences(shells, term) else None


def _checked_term(shells: Configuration, typed: str) -> tuple[str, int]:
    term, occurrence = parse_term(typed)
    if term is None:
        return AVERAGE, 1
    count = occurrences(shells, term)
    if not count:
        known = ", ".join(map(str, term_counts(shells)))
        raise InputError(f"{shells} has no {term} term. Its terms are {known}.")
    if occurrence is not None and not 1 <= occurrence <= count:
        raise InputError(f"{shells} has {count} of the term {term}, so no number {occurrence}.")
    if (size := block_size(shells, term)) > MAX_BLOCK:
        raise InputError(
            f"The term {term} of {shells} needs {size:,} determinants; the limit is "
            f"{MAX_BLOCK:,}. Use “average”, or a term of higher spin."
        )
    return str(term), occurrence or 1


def _forgotten_core(atom: Atom) -> str:
    """The noble-gas core that would complete a configuration typed without one."""
    occupied = set(atom.configuration.subshells)
    for noble in reversed(NOBLE_GASES):
        fits = noble < atom.z and atom.charge - noble >= MIN_CHARGE
        if fits and not occupied & set(madelung(noble).subshells):
            return element(noble).symbol
    return ""


def _has_lower_state(atom: Atom) -> bool:
    shells, term = atom.configuration, atom.ls
    if atom.occurrence > 1:
        return True
    if atom.has_ground_configuration:
        return False
    ground = ground_configuration(atom.z, atom.charge)
    core = set(ground) - set(ground.split_core()[1])
    if any(shells[shell] < q for shell, q in core):
        return True
    lower = [ground] + [
        shells.moved(shell, vacancy)
        for shell in shells.subshells
        for vacancy in (Subshell(n, shell.l) for n in range(shell.l + 1, shell.n))
        if shells[vacancy] < vacancy.capacity
    ]
    return any(
        other.parity == shells.parity
        and (term is None or not countable(other) or occurrences(other, term))
        for other in lower
    )
