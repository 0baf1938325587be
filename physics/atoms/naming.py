"""Names for a list of states: those that tell them apart, their runs, and their subshells."""

from collections import Counter
from collections.abc import Iterable, Sequence

from physics.atoms.filling import ground_configuration
from physics.atoms.ls_terms import pretty_term
from physics.atoms.state import Atom, ground_state


def distinct_names(states: Sequence[Atom], *, pretty: bool = False) -> list[str]:
    """Each state's name, with its outer subshells and then its term where that is not enough."""

    def names(state: Atom) -> list[str]:
        name = state.pretty_name if pretty else state.name
        shells = state.configuration.pretty if pretty else str(state.configuration)
        short = f"{name} {shells.rpartition('] ')[2]}"
        term = pretty_term(state.term_label) if pretty else state.term_label
        return [name, short, f"{short} {term}", f"{name} {shells} {term}"]

    every = [names(state) for state in states]
    counts = Counter(name for options in every for name in set(options))
    chosen = []
    for state, options in zip(states, every, strict=True):
        is_excited = state.configuration != ground_configuration(state.z, state.charge)
        usable = options[1:] if is_excited else options
        chosen.append(next((name for name in usable if counts[name] == 1), options[-1]))
    return chosen


def subshells_of(atoms: Iterable[Atom]) -> list[str]:
    """Returns the label of every subshell that any of the atoms occupies, from 1s outwards."""
    shells = {shell for atom in atoms for shell in atom.configuration.subshells}
    return [str(shell) for shell in sorted(shells)]


def runs(states: Sequence[Atom]) -> list[list[int]]:
    """The places in the list of each run of neighbouring ground states with one charge."""
    found: list[list[int]] = []
    for place, state in enumerate(states):
        before = states[place - 1]
        are_neighbours = (before.z + 1, before.charge) == (state.z, state.charge)
        are_ground = all(each == ground_state(each.z, each.charge) for each in (before, state))
        if place and are_neighbours and are_ground:
            found[-1].append(place)
        else:
            found.append([place])
    return found


def with_runs(states: Sequence[Atom], names: Sequence[str], shortest: int) -> list[str]:
    """The states' `names`, with 'Li to Ne' for each of the `runs` that has `shortest` or more."""
    parts = []
    for run in runs(states):
        own = [names[place] for place in run]
        parts += own if len(own) < shortest else [f"{own[0]} to {own[-1]}"]
    return parts
