"""The energy to remove one electron: a difference of two total energies, or NIST's value."""

from collections.abc import Callable

from physics.atoms import Atom
from physics.atoms.filling import nist_ion
from physics.atoms.state import ground_state
from physics.methods.caveats import report


def next_ion(state: Atom) -> Atom | None:
    """The ground state with one electron fewer; None for the bare nucleus."""
    return ground_state(state.z, state.charge + 1) if state.configuration.electrons > 1 else None


def removal_energy(state: Atom, ion: Atom | None, energy: Callable[[Atom], float]) -> float:
    """E(ion) - E(state), where `energy` gives E. The bare nucleus, None, has E = 0."""
    before = energy(state)
    return (energy(ion) if ion else 0.0) - before


def nist_energy(state: Atom) -> float | None:
    """NIST's ionisation energy in hartree; None unless this is a ground state that it lists."""
    listed = nist_ion(state.z, state.charge)
    return listed.ionisation if listed and state == ground_state(state.z, state.charge) else None


def check_removal(state: Atom, ion: Atom | None, energy: float) -> None:
    """Report any reason to doubt `energy`, which is E(ion) - E(state), as an ionisation energy.

    `ion` has one electron fewer than `state`.
    """
    if ion is None:
        return
    is_ground = state == ground_state(state.z, state.charge)
    if energy < 0 and not is_ground and state.charge >= 0:
        report(
            state,
            f"This state comes out above the ground state of {ion.pretty_name}, so its ionisation "
            "energy is negative. An excited state with so much energy can throw out an electron "
            "by itself, which is called autoionisation.",
        )
    by_rule = [each for each in (state, ion) if nist_ion(each.z, each.charge) is None]
    is_rearranged = any(q > state.configuration[shell] for shell, q in ion.configuration)
    if is_ground and is_rearranged and len(by_rule) == 1:
        report(
            state,
            f"NIST lists no ground state for {by_rule[0].pretty_name}, so the aufbau order "
            f"supplies it. The step from {state.configuration.pretty} to "
            f"{ion.configuration.pretty} then moves other electrons as well as removing one, and "
            "its energy may be far off, or even negative.",
        )
