"""An atom or ion in one configuration and term."""

from dataclasses import dataclass, field
from itertools import product
from numbers import Integral

from physics.atoms.configuration import Configuration, Subshell
from physics.atoms.configuration_text import ConfigurationText, read_configuration
from physics.atoms.cores import MIN_CHARGE, implied_core, likely_core
from physics.atoms.elements import Species, element, read_species, species_name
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
from physics.atoms.parents import Parents, occurrence_from, read_parents, terms_from
from physics.atoms.state_text import split_species, split_term
from physics.atoms.term_text import TermText, check_level, read_term
from physics.errors import InputError, quoted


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
    _reading: tuple[str, ...] = field(default=(), repr=False, compare=False)
    """Notes on how the text was read. They are no part of the state, so equality ignores them."""
    _meant: "Atom | None" = field(default=None, repr=False, compare=False)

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
        """How the text was read, and where the ground state rests on a rule or defies it."""
        return self._reading + _ground_notes(self)

    @property
    def with_core(self) -> "Atom | None":
        """The state that was probably meant, if the configuration was typed without its core."""
        return self._meant

    @property
    def warnings(self) -> tuple[str, ...]:
        """Reasons to distrust any calculation on this state."""
        found = []
        if meant := self.with_core:
            found.append(
                f"{self.configuration.pretty} has no core, which makes this {self.pretty_name}. "
                f"Did you mean {meant.configuration.showing(self.configuration.subshells)}?"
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
    name, rest = split_species(species) if isinstance(species, str) else (species, "")
    named = _species(name, charge)
    electrons = named.z - (named.charge or 0)
    parts = [split_term(rest, electrons, lone_term=True)] if rest else []
    if configuration is not None:
        typed = str(configuration) if isinstance(configuration, Configuration) else configuration
        parts.append(split_term(typed, electrons, lone_term=False))
    parts.append((None, term))
    texts: list[ConfigurationText | None] = [
        read_configuration(typed) for typed, _ in parts if typed is not None
    ]
    typed_terms: list[str | None] = [typed for _, typed in parts if typed is not None]
    state, *others = (
        _state(named, text, typed_term, filling)
        for text, typed_term in product(texts or [None], typed_terms or [None])
    )
    for other in others:
        if other.configuration != state.configuration:
            raise InputError(
                f"The text has the configuration {state.configuration}, "
                f"but {other.configuration} was given too."
            )
        if other != state and typed_terms:
            raise InputError(
                f"The text has the term {state.term_label}, but {other.term_label} was given too."
            )
    return state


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


def _species(species: object, charge: object) -> Species:
    if isinstance(species, Integral) and not isinstance(species, bool):
        read = Species(element(int(species)).z, None)
    elif isinstance(species, str):
        read = read_species(species)
    else:
        raise InputError(f"{quoted(species)} is not a symbol, a name or a whole number Z.")
    if charge is None:
        return read
    if not isinstance(charge, Integral) or isinstance(charge, bool):
        raise InputError(f"The charge must be a whole number, not {quoted(charge)}.")
    if (stated := read.charge) not in (None, charge):
        raise InputError(f"{quoted(species)} has charge {stated}, but charge={charge} was given.")
    return read._replace(charge=int(charge))


def _state(
    species: Species, text: ConfigurationText | None, typed_term: str | None, filling: str
) -> Atom:
    z, charge, notes = species
    shells = _configuration(z, charge, text, filling)
    parents = read_parents(shells, text.brackets, len(text.named)) if text else ()
    if typed_term is not None:
        term = read_term(typed_term)
    elif parents:
        theirs, usual = terms_from(shells, parents), _default_term(z, shells)
        term = TermText("", usual if theirs[usual] else max(theirs))
    elif text and text.extra_pairs:
        highest = hund_term(shells).multiplicity - 2 * text.extra_pairs
        term = TermText("", max(t for t in term_counts(shells) if t.multiplicity <= highest))
        notes += (
            "Only the total in each subshell is kept. Electrons were paired against Hund's rule, "
            f"so the term is {pretty_term(str(term.term))}, the first with that spin.",
        )
    else:
        term = TermText("", _default_term(z, shells))
    if term is None:
        label, occurrence = AVERAGE, 1
        notes += ("The average is over all the terms, whatever their parents.",) * bool(parents)
    else:
        occurrence, remarks = _occurrence(z, shells, term, parents)
        label, notes = str(term.term), notes + remarks
    meant = None
    if text and charge is None and (whole := likely_core(z, shells, text.named)):
        meant = _state(species._replace(charge=z - whole.electrons), text, typed_term, filling)
    return Atom(z, shells, label, occurrence, _reading=notes, _meant=meant)


def _configuration(
    z: int, charge: int | None, text: ConfigurationText | None, filling: str
) -> Configuration:
    if text is None:
        _check_charge(z, charge or 0)
        return ground_configuration(z, charge or 0, filling)
    shells = text.configuration
    _check_charge(z, z - shells.electrons if charge is None else charge)
    if charge is None or shells.electrons == z - charge:
        return shells
    if whole := implied_core(z, charge, shells, text.named):
        return whole
    raise InputError(
        f"{species_name(z, charge)} has {z - charge} electrons, "
        f"but {shells} has {shells.electrons}."
        + " No core of closed subshells makes up the difference."
        * (not shells[Subshell(1, 0)])
    )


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


def _default_term(z: int, shells: Configuration) -> Term:
    return _listed_term(z, shells) or hund_term(shells)


def _occurrence(
    z: int, shells: Configuration, text: TermText, parents: Parents
) -> tuple[int, tuple[str, ...]]:
    """Which of the terms with this symbol is meant, and notes on a choice that was left open."""
    term, count = text.term, check_level(shells, text)
    if (size := block_size(shells, term)) > MAX_BLOCK:
        raise InputError(
            f"The term {term} of {shells} needs {size:,} determinants; the limit is "
            f"{MAX_BLOCK:,}. Use “average”, or a term of higher spin."
        )
    if parents:
        return occurrence_from(z, shells, term, parents, text.occurrence)
    if text.occurrence or count == 1:
        return text.occurrence or 1, ()
    lowest = f"This is the lowest of the {count} {term} terms; {term}(2) is the next."
    if text.index and text.index <= count:
        return 1, (f"The {text.index} in {term}{text.index} is read as J, not an index. {lowest}",)
    if text.prefix:
        return 1, (f"The letter {text.prefix} counts over all configurations. {lowest}",)
    return 1, ()


def _ground_notes(atom: Atom) -> tuple[str, ...]:
    shells = atom.configuration
    if shells != ground_configuration(atom.z, atom.charge):
        return ()
    listed = nist_ion(atom.z, atom.charge)
    if listed is None:
        return (
            f"NIST lists no ground state for {atom.pretty_name}, "
            "so regular filling and Hund's rules supply it.",
        )
    if _listed_term(atom.z, shells) is None:
        return (f"NIST gives {atom.pretty_name} no LS term, so Hund's rules supply it.",)
    hund = str(hund_term(shells))
    if atom.term == listed.term != hund:
        return (f"NIST's ground term is not Hund's, which is {pretty_term(hund)}.",)
    return ()


def _has_lower_state(atom: Atom) -> bool:
    shells, term = atom.configuration, atom.ls
    if atom.occurrence > 1:
        return True
    if atom.has_ground_configuration or shells.electrons == 1:
        return False
    ground = ground_configuration(atom.z, atom.charge)
    core = set(ground) - set(ground.split_core()[1])
    # With a full core, no state has more unpaired electrons than there are outside it.
    highest_spin = shells.electrons - sum(q for _, q in core) + 1
    if any(shells[shell] < q for shell, q in core) and (not term or term[0] <= highest_spin):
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
