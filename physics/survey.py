"""Results across the periodic table, as one table."""

from collections import Counter
from collections.abc import Iterable, Sequence

import pandas as pd

from physics.atoms import Atom, atom
from physics.atoms.filling import ground_configuration
from physics.atoms.ls_terms import pretty_term
from physics.errors import ConvergenceError, InputError, quoted
from physics.methods import Solver, method_name, solve
from physics.methods.published import printed_atoms
from physics.rules import screening
from physics.rules.slater import slater_n_star
from physics.solution import Orbital, Solution, orbital_record

COLUMNS = ["z", "symbol", "orbital", "zeta", "sigma", "z_eff", "r_max", "sigma_prime"]
COLUMNS += ["sigma_mean", "z_eff_mean"]


def neutral_atoms(last: int, filling: str = "aufbau", first: int = 1) -> list[Atom]:
    return [atom(z, filling=filling) for z in range(first, last + 1)]


def solve_each(atoms: Iterable[Atom], method: str, solver: Solver = solve) -> list[Solution]:
    """The solutions for those atoms that the method covers and converges for."""
    solutions = []
    for state in atoms:
        try:
            solutions.append(solver(state, method))
        except (InputError, ConvergenceError):
            continue
    return solutions


def orbital_table(solutions: Iterable[Solution]) -> pd.DataFrame:
    """A row per orbital of each solution."""
    rows = [
        {"z": solution.atom.z, "symbol": solution.atom.name, **orbital_record(orbital, mean=True)}
        for solution in solutions
        for orbital in solution.orbitals.values()
    ]
    return pd.DataFrame(rows, columns=COLUMNS).astype(dict.fromkeys(COLUMNS[3:], float))


def rule_table(atoms: Iterable[Atom], rule: str) -> pd.DataFrame:
    """As `orbital_table`, from the rules alone, for the atoms that they cover."""
    rows = []
    for state in atoms:
        try:
            sigmas = screening(state, rule)
        except InputError:
            continue
        for shell, (label, sigma) in zip(
            state.configuration.subshells, sigmas.items(), strict=True
        ):
            n = slater_n_star(shell.n) if rule == "slater" else shell.n
            rows.append((state.z, state.name, label, (state.z - sigma) / n, sigma, state.z - sigma))
    return pd.DataFrame(rows, columns=COLUMNS[:6])


def printed_table(atoms: Iterable[Atom]) -> pd.DataFrame:
    """The printed exponents of these configurations, with the sigma and Z_eff that they imply."""
    wanted = {(state.z, state.configuration) for state in atoms}
    rows = []
    for row in printed_atoms():
        if (row.atom.z, row.atom.configuration) in wanted:
            first = dict(reversed(row.exponents))  # Of two 4f functions, the first is the main one.
            for shell in row.atom.configuration.subshells:
                zeta = first[str(shell)]
                z, z_eff = row.atom.z, shell.n * zeta.value
                note = "; ".join(filter(None, [zeta.note, row.note]))
                rows.append((z, row.atom.name, str(shell), zeta.value, z - z_eff, z_eff, note))
    return pd.DataFrame(rows, columns=[*COLUMNS[:6], "note"])


def atom_table(orbitals: pd.DataFrame) -> pd.DataFrame:
    """By Z: the radius, the orbital that sets it, and Z_eff of the subshell of highest n and l."""
    by_z = orbitals.groupby("z")
    largest = orbitals.loc[by_z["r_max"].idxmax()].set_index("z")
    valence = by_z.tail(1).set_index("z")
    return pd.DataFrame(
        {
            "radius": largest["r_max"],
            "outermost": largest["orbital"],
            "valence": valence["orbital"],
            "z_eff": valence["z_eff"],
            "z_eff_mean": valence["z_eff_mean"],
        }
    )


def valence(solution: Solution) -> Orbital:
    """The subshell of highest n, then l."""
    return list(solution.orbitals.values())[-1]


def textbook_table(
    species: Iterable[str | int | Atom],
    quantity: str = "z_eff",
    method: str = "minimal",
    *,
    solver: Solver = solve,
) -> pd.DataFrame:
    """One attribute of `Orbital` with a column per species and a row per subshell.

    A cell is NaN where the subshell is empty, or the method cannot solve the species.
    """
    if quantity not in COLUMNS[3:]:
        raise InputError(f"{quoted(quantity)} is not one of {', '.join(COLUMNS[3:])}.")
    states = list(dict.fromkeys(s if isinstance(s, Atom) else atom(s) for s in species))
    solved = {s.atom: s.orbitals for s in solve_each(states, method_name(method), solver)}
    labels = list(map(str, sorted({shell for s in states for shell in s.configuration.subshells})))
    columns = {
        name: {label: getattr(o, quantity) for label, o in solved.get(state, {}).items()}
        for name, state in zip(distinct_names(states), states, strict=True)
    }
    return pd.DataFrame(columns, pd.Index(labels, name="orbital"), dtype=float)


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
    return [
        next((name for name in options[start:] if counts[name] == 1), options[-1])
        for options, start in zip(
            every,
            (s.configuration != ground_configuration(s.z, s.charge) for s in states),
            strict=True,
        )
    ]


def has_diffuse_f(solution: Solution) -> bool:
    """Whether an f shell lies in its outer well, beyond the valence shell."""
    return solution.outermost.l == 3 and len(solution.orbitals) > 1
