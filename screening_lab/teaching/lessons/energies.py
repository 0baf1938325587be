"""The lessons on energy."""

import numpy as np

import physics
from physics.accuracy.variation import energy_curve
from physics.atoms.ls_terms import AVERAGE
from physics.energies.relaxation import frozen_energy
from physics.methods import LIMIT, Solver
from physics.trends.properties import FORMULA
from physics.units import EV_PER_HARTREE
from screening_lab.figures.rivals import outer_part
from screening_lab.figures.trend import Trend, lines, trend_figure
from screening_lab.teaching.lessons import figures
from screening_lab.teaching.lessons.facts import Energy, Length
from screening_lab.teaching.lessons.outcome import Outcome, measured_ev


def iron(solver: Solver) -> Outcome:
    outer = ("3d6 4s2", "3d7 4s1", "3d8", "3d6 4s1", "3d5 4s2", "3d6", "3d5 4s1", "3d4 4s2")
    states = {c: solver(physics.atom("Fe", configuration=f"[Ar] {c}"), LIMIT) for c in outer}
    ground = states[outer[0]]
    orbitals = {label: ground.orbitals[label] for label in ("3d", "4s")}
    facts: dict[str, object] = {
        "cost": {c: Energy(s.energy - ground.energy) for c, s in states.items()},
        "level": {label: Energy(o.energy) for label, o in orbitals.items()},
        "peak": {label: Length(o.r_max) for label, o in orbitals.items()},
        "frozen": {label: Energy(-o.energy) for label, o in orbitals.items()},
        "arranged": Energy(frozen_energy(ground, states["3d5 4s2"].atom) - ground.energy),
    }
    answer = min(orbitals, key=lambda label: orbitals[label].energy)
    others = list(states.values())[1:]
    return Outcome(
        facts,
        answer,
        lambda shown, look: figures.iron_figure(ground, others if shown else [], look),
    )


def variation(solver: Solver) -> Outcome:
    helium = physics.atom("He")
    best, limit = solver(helium, "minimal"), solver(helium, LIMIT).energy
    zeta = best.basis[0][1]
    trials = np.unique([*np.linspace(1, 2.3, 53), zeta])
    energies = energy_curve(helium, {"1s": zeta}, "1s", trials)
    measured = -(measured_ev(2, 0) + measured_ev(2, 1)) / EV_PER_HARTREE
    facts: dict[str, object] = {
        "zeta": zeta,
        "sigma": best.orbitals["1s"].sigma,
        "best": Energy(best.energy),
        "bare": Energy(np.interp(2, trials, energies)),
        "screened": Energy(energies[0]),
        "limit": Energy(limit),
        "measured": Energy(measured),
        "correlation": Energy(limit - measured),
    }
    answer = "high" if zeta > 1.55 else "low" if zeta < 1.45 else "middle"
    floors = {"Hartree-Fock limit": limit, "Experiment (NIST)": measured}
    return Outcome(
        facts,
        answer,
        lambda shown, look: figures.helium_figure(
            trials, energies, zeta if shown else None, floors, look
        ),
    )


def ionisation(solver: Solver) -> Outcome:
    atoms = [physics.atom(z) for z in range(3, 19)]
    tables = lines("ionisation", atoms, LIMIT, solver)
    limit = tables[LIMIT, None].set_index("species")[["computed", "measured"]]

    def averaged(name: str) -> float:
        atom, ion = (solver(physics.atom(name, charge=q, term=AVERAGE), LIMIT) for q in (0, 1))
        return Energy(ion.energy - atom.energy)

    boron = solver(physics.atom("B"), LIMIT).orbitals
    facts: dict[str, object] = {
        "nist": {k: Energy(v) for k, v in limit["measured"].items()},
        "limit": {k: Energy(v) for k, v in limit["computed"].items()},
        "average": {name: averaged(name) for name in ("N", "O")},
        "level": {label: Energy(o.energy) for label, o in boron.items()},
    }
    whole = Trend("ionisation", atoms, tables | lines("ionisation", atoms, FORMULA, solver))
    start = Trend("ionisation", atoms[:5], {line: table[:5] for line, table in tables.items()})
    answer = "lower" if limit["computed"]["O"] < limit["computed"]["N"] else "higher"
    return Outcome(facts, answer, lambda shown, look: trend_figure(whole if shown else start, look))


def chromium(solver: Solver) -> Outcome:
    rivals = ("3d5 4s1", "3d4 4s2")
    best, mean = (
        {c: solver(physics.atom("Cr", configuration=f"[Ar] {c}", term=term), LIMIT) for c in rivals}
        for term in (None, AVERAGE)
    )
    gap, average_gap = (
        Energy(row["3d4 4s2"].energy - row["3d5 4s1"].energy) for row in (best, mean)
    )
    facts: dict[str, object] = {
        "gap": gap,
        "average_gap": Energy(-average_gap),
        "gain": {c: Energy(mean[c].energy - best[c].energy) for c in rivals},
        "tungsten": outer_part(physics.atom("W").configuration).partition(" ")[2],
        "niobium": outer_part(physics.atom("Nb").configuration),
    }
    columns = {"Spins lined up": best, "Averaged": mean}
    return Outcome(
        facts,
        "d4" if average_gap < 0 else "d5",
        lambda shown, look: figures.chromium_figure(columns, shown, look),
    )
