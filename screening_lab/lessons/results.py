"""What each lesson computes: its facts, the right prediction, and its figure."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import plotly.graph_objects as go

import physics
from physics.atoms.filling import nist_ion
from physics.methods import Solver
from physics.survey import solve_each
from physics.units import ANGSTROM_PER_BOHR, EV_PER_HARTREE
from physics.variation import energy_curve
from screening_lab.figures import lessons as figures
from screening_lab.plotting.style import Style

LIMIT = "hartree-fock"


@dataclass(frozen=True)
class Result:
    facts: dict[str, object]
    """Lengths in ångström, and energies in eV unless the lesson says hartree."""
    answer: str
    """The key of the option that the calculation bears out."""
    draw: Callable[[bool, Style], go.Figure]
    """Before (False) or after (True) the prediction is made."""


def _solve(names: str, method: str, solver: Solver) -> dict[str, physics.Solution]:
    return {s.atom.name: s for s in solve_each(map(physics.atom, names.split()), method, solver)}


def _valence(solution: physics.Solution) -> physics.Orbital:
    return list(solution.orbitals.values())[-1]


def _trend(values: list[float]) -> str:
    steps = np.diff(values)
    return "rises" if (steps > 0.01).all() else "falls" if (steps < -0.01).all() else "level"


def trends(solver: Solver) -> Result:
    rows = ("Li Be B C N O F Ne", "Li Na K Rb Cs")
    period, group = ({m: _solve(row, m, solver) for m in ("minimal", "slater")} for row in rows)
    every = period["minimal"] | group["minimal"]
    limit = _solve("Li Cs", LIMIT, solver)
    facts: dict[str, object] = {
        "scf": {name: _valence(s).z_eff for name, s in every.items()},
        "slater": {name: _valence(s).z_eff for name, s in group["slater"].items()},
        "radius": {name: s.radius * ANGSTROM_PER_BOHR for name, s in every.items()},
        "binding": {
            name: physics.effective_charges(_valence(s))["eigenvalue"] for name, s in limit.items()
        },
    }
    charges = [_valence(s).z_eff or 0.0 for s in group["minimal"].values()]
    return Result(
        facts,
        _trend(charges),
        lambda shown, look: figures.trends_figure(period, group if shown else None, look),
    )


def penetration(solver: Solver) -> Result:
    neon = solver(physics.atom("Ne"), LIMIT)
    pair = {label: neon.orbitals[label] for label in ("2s", "2p")}
    core = neon.orbitals["1s"].r_max
    r = np.linspace(0, core, 400)
    exponents = solver(physics.atom("Ne"), "minimal").orbitals
    facts: dict[str, object] = {
        "peak": {label: o.r_max * ANGSTROM_PER_BOHR for label, o in pair.items()},
        "binding": {label: -o.energy * EV_PER_HARTREE for label, o in pair.items()},
        "inside": {label: 100 * np.trapezoid(o.radial(r) ** 2, r) for label, o in pair.items()},
        "z_eff": {label: exponents[label].z_eff for label in pair},
    }
    answer = min(pair, key=lambda label: pair[label].r_max)
    return Result(facts, answer, lambda shown, look: figures.penetration_figure(neon, shown, look))


def iron(solver: Solver) -> Result:
    outer = ("3d6 4s2", "3d7 4s1", "3d8", "3d6 4s1", "3d5 4s2", "3d6", "3d5 4s1", "3d4 4s2")
    states = {c: solver(physics.atom("Fe", configuration=f"[Ar] {c}"), LIMIT) for c in outer}
    ground = states[outer[0]]
    orbitals = {label: ground.orbitals[label] for label in ("3d", "4s")}
    facts: dict[str, object] = {
        "cost": {c: (s.energy - ground.energy) * EV_PER_HARTREE for c, s in states.items()},
        "level": {label: o.energy * EV_PER_HARTREE for label, o in orbitals.items()},
        "peak": {label: o.r_max * ANGSTROM_PER_BOHR for label, o in orbitals.items()},
        "measured": _measured_ev(26, 0),
    }
    answer = min(orbitals, key=lambda label: orbitals[label].energy)
    others = list(states.values())[1:]
    return Result(
        facts,
        answer,
        lambda shown, look: figures.iron_figure(ground, others if shown else [], look),
    )


def _measured_ev(z: int, charge: int) -> float:
    listed = nist_ion(z, charge)
    assert listed is not None
    return listed.ionisation_ev


def variation(solver: Solver) -> Result:
    helium = physics.atom("He")
    best, limit = solver(helium, "minimal"), solver(helium, LIMIT).energy
    zeta = best.basis[0][1]
    trials = np.unique([*np.linspace(1, 2.3, 53), zeta])
    energies = energy_curve(helium, {"1s": zeta}, "1s", trials)
    measured = -(_measured_ev(2, 0) + _measured_ev(2, 1)) / EV_PER_HARTREE
    facts: dict[str, object] = {
        "zeta": zeta,
        "sigma": best.orbitals["1s"].sigma,
        "best": best.energy,
        "bare": np.interp(2, trials, energies),
        "screened": energies[0],
        "limit": limit,
        "measured": measured,
        "correlation": (limit - measured) * EV_PER_HARTREE,
    }
    answer = "high" if zeta > 1.55 else "low" if zeta < 1.45 else "middle"
    floors = {"Hartree-Fock limit": limit, "Experiment (NIST)": measured}
    return Result(
        facts,
        answer,
        lambda shown, look: figures.helium_figure(
            trials, energies, zeta if shown else None, floors, look
        ),
    )


def isoelectronic(solver: Solver) -> Result:
    names = "N3- O2- F- Ne Na+ Mg2+ Al3+"
    series = {method: _solve(names, method, solver) for method in ("minimal", "slater", LIMIT)}
    scf = {name: s.orbitals["2p"] for name, s in series["minimal"].items()}
    ratio = scf["N3-"].r_max / scf["Al3+"].r_max
    unbound = [
        s.atom.pretty_name for name, s in series["minimal"].items() if name not in series[LIMIT]
    ]
    facts: dict[str, object] = {
        "peak": {name: o.r_max * ANGSTROM_PER_BOHR for name, o in scf.items()},
        "z_eff": {name: o.z_eff for name, o in scf.items()},
        "sigma": {name: o.sigma for name, o in scf.items()},
        "slater": series["slater"]["Ne"].orbitals["2p"].sigma,
        "ratio": ratio,
        "nuclear": physics.atom("Al").z / physics.atom("N").z,
        "unbound": " and ".join(unbound),
    }
    answer = "more" if ratio > 2.5 else "twice" if ratio > 1.4 else "same"
    return Result(
        facts, answer, lambda shown, look: figures.ten_electrons_figure(series, shown, look)
    )


def contractions(solver: Solver) -> Result:
    groups = {
        "Group 2": _solve("Mg Ca Sr Ba", LIMIT, solver),
        "Group 4": _solve("Ti Zr Hf", LIMIT, solver),
        "Group 13": _solve("Al Ga In Tl", LIMIT, solver),
    }
    radius = {
        name: s.radius * ANGSTROM_PER_BOHR for row in groups.values() for name, s in row.items()
    }
    pairs = (("Mg", "Ca"), ("Al", "Ga"), ("Sr", "Ba"), ("Zr", "Hf"))
    growth = {below: 100 * (radius[below] / radius[above] - 1) for above, below in pairs}
    ends = _solve("Ca Zn Ba Yb", "minimal", solver)
    sigma = {name: _valence(s).sigma or 0.0 for name, s in ends.items()}
    facts: dict[str, object] = {
        "radius": radius,
        "growth": growth,
        "per_d": (sigma["Zn"] - sigma["Ca"]) / 10,
        "per_f": (sigma["Yb"] - sigma["Ba"]) / 14,
    }
    answer = "same" if abs(growth["Hf"]) < 5 else "larger" if growth["Hf"] > 0 else "smaller"
    shown_first = {"Group 2": groups["Group 2"]}
    return Result(
        facts,
        answer,
        lambda shown, look: figures.groups_figure(groups if shown else shown_first, look),
    )


COMPUTE: dict[str, Callable[[Solver], Result]] = {
    lesson.__name__: lesson
    for lesson in (trends, penetration, iron, variation, isoelectronic, contractions)
}
