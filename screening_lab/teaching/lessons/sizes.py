"""The lessons on effective charge and size."""

import numpy as np

import physics
from physics.accuracy.relativity import both
from physics.charges.screeners import share_sums
from physics.methods import LIMIT, Solver
from physics.solution.result import valence
from physics.units import EV_PER_HARTREE
from screening_lab.teaching.lessons import figures
from screening_lab.teaching.lessons.facts import Energy, Length
from screening_lab.teaching.lessons.outcome import Outcome, measured_ev, solve_named


def _trend(values: list[float]) -> str:
    steps = np.diff(values)
    return "rises" if (steps > 0.01).all() else "falls" if (steps < -0.01).all() else "level"


def trends(solver: Solver) -> Outcome:
    rows = ("Li Be B C N O F Ne", "Li Na K Rb Cs")
    period, group = (
        {m: solve_named(row, m, solver) for m in ("minimal", "slater")} for row in rows
    )
    every = period["minimal"] | group["minimal"]
    limit = solve_named("Li Cs", LIMIT, solver)
    facts: dict[str, object] = {
        "scf": {name: valence(s).z_eff for name, s in every.items()},
        "slater": {name: valence(s).z_eff for name, s in group["slater"].items()},
        "radius": {name: Length(s.radius) for name, s in every.items()},
        "binding": {
            name: physics.effective_charges(valence(s))["eigenvalue"] for name, s in limit.items()
        },
    }
    charges = [valence(s).z_eff or 0.0 for s in group["minimal"].values()]
    return Outcome(
        facts,
        _trend(charges),
        lambda shown, look: figures.trends_figure(period, group if shown else None, look),
    )


def penetration(solver: Solver) -> Outcome:
    neon = solver(physics.atom("Ne"), LIMIT)
    pair = {label: neon.orbitals[label] for label in ("2s", "2p")}
    core = neon.orbitals["1s"].r_max
    r = np.linspace(0, core, 400)
    exponents = solver(physics.atom("Ne"), "minimal").orbitals
    facts: dict[str, object] = {
        "peak": {label: Length(o.r_max) for label, o in pair.items()},
        "binding": {label: Energy(-o.energy) for label, o in pair.items()},
        "inside": {label: 100 * np.trapezoid(o.radial(r) ** 2, r) for label, o in pair.items()},
        "mean": {label: Length(o.moment(1)) for label, o in pair.items()},
        "z_eff_mean": {label: o.z_eff_mean for label, o in pair.items()},
        "z_eff": {label: exponents[label].z_eff for label in pair},
    }
    answer = min(pair, key=lambda label: pair[label].r_max)
    return Outcome(facts, answer, lambda shown, look: figures.penetration_figure(neon, shown, look))


def isoelectronic(solver: Solver) -> Outcome:
    names = "N3- O2- F- Ne Na+ Mg2+ Al3+"
    series = {method: solve_named(names, method, solver) for method in ("minimal", "slater", LIMIT)}
    scf = {name: s.orbitals["2p"] for name, s in series["minimal"].items()}
    ratio = scf["N3-"].r_max / scf["Al3+"].r_max
    unbound = [
        s.atom.pretty_name for name, s in series["minimal"].items() if name not in series[LIMIT]
    ]
    facts: dict[str, object] = {
        "peak": {name: Length(o.r_max) for name, o in scf.items()},
        "z_eff": {name: o.z_eff for name, o in scf.items()},
        "sigma": {name: o.sigma for name, o in scf.items()},
        "slater": series["slater"]["Ne"].orbitals["2p"].sigma,
        "ratio": ratio,
        "nuclear": physics.atom("Al").z / physics.atom("N").z,
        "unbound": " and ".join(unbound),
    }
    answer = "more" if ratio > 2.5 else "twice" if ratio > 1.4 else "same"
    return Outcome(
        facts, answer, lambda shown, look: figures.ten_electrons_figure(series, shown, look)
    )


def contractions(solver: Solver) -> Outcome:
    groups = {
        "Group 2": solve_named("Mg Ca Sr Ba", LIMIT, solver),
        "Group 4": solve_named("Ti Zr Hf", LIMIT, solver),
        "Group 13": solve_named("Al Ga In Tl", LIMIT, solver),
    }
    radius = {name: Length(s.radius) for row in groups.values() for name, s in row.items()}
    pairs = (("Mg", "Ca"), ("Al", "Ga"), ("Sr", "Ba"), ("Zr", "Hf"))
    growth = {below: 100 * (radius[below] / radius[above] - 1) for above, below in pairs}
    zinc, ytterbium = solve_named("Zn Yb", LIMIT, solver).values()
    facts: dict[str, object] = {
        "radius": radius,
        "growth": growth,
        "per_d": zinc.screening_shares().loc["4s", "3d"],
        "per_f": ytterbium.screening_shares().loc["6s", "4f"],
        "shrinkage": 100 * (1 - ytterbium.radius / groups["Group 2"]["Ba"].radius),
        "dirac": _radii(solve_named("Zr Hf", "dirac-fock", solver)),
        "minimal": _radii(solve_named("Al Ga", "minimal", solver)),
    }
    answer = "same" if abs(growth["Hf"]) < 5 else "larger" if growth["Hf"] > 0 else "smaller"
    shown_first = {"Group 2": groups["Group 2"]}
    return Outcome(
        facts,
        answer,
        lambda shown, look: figures.groups_figure(groups if shown else shown_first, look),
    )


def _radii(solutions: dict[str, physics.Solution]) -> dict[str, float]:
    return {name: Length(s.radius) for name, s in solutions.items()}


def coefficients(solver: Solver) -> Outcome:
    iron = solver(physics.atom("Fe"), LIMIT)
    shares = iron.screening_shares()
    on_d = shares.T["3d"].to_dict()
    facts: dict[str, object] = {
        "s": shares.T["4s"].to_dict(),
        "d": on_d,
        "peak": {label: Length(o.r_max) for label, o in iron.orbitals.items()},
        "slater": physics.screening(iron.atom, "slater"),
        "sums": share_sums(iron).to_dict(),
    }
    answer = "half" if on_d["3p"] < 0.5 else "most" if on_d["3p"] < 0.93 else "full"
    return Outcome(
        facts,
        answer,
        lambda shown, look: figures.shares_figure(iron, ("4s", "3d")[: 1 + shown], look),
    )


def gold(solver: Solver) -> Outcome:
    pairs = {name: both(physics.atom(name), solver) for name in ("Cu", "Ag", "Au")}
    plain = {name: pair.without for name, pair in pairs.items()}
    dirac = {name: pair.dirac for name, pair in pairs.items()}
    highest = {
        name: sorted(spinor.energy for spinor in s.spinors.values())[-2:]
        for name, s in dirac.items()
    }
    facts: dict[str, object] = {
        "plain": _radii(plain),
        "dirac": _radii(dirac),
        "gap": {name: Energy(s - d) for name, (d, s) in highest.items()},
        "growth": 100 * (pairs["Au"].ratio("5d") - 1),
        "ionisation": [
            Energy(physics.trend("ionisation", ["Au"], method, solver=solver)["computed"][0])
            for method in (LIMIT, "dirac-fock")
        ],
        "measured": Energy(measured_ev(79, 0) / EV_PER_HARTREE),
    }
    ratio = dirac["Au"].radius / dirac["Ag"].radius
    answer = "same" if abs(ratio - 1) < 0.05 else "larger" if ratio > 1 else "smaller"
    series = {LIMIT: plain, "dirac-fock": dirac}
    return Outcome(
        facts,
        answer,
        lambda shown, look: figures.coinage_figure(series if shown else {LIMIT: plain}, look),
    )
