"""The figures of the lessons. Each holds back its answer until the prediction has been made."""

from collections.abc import Mapping, Sequence

import numpy as np
import plotly.graph_objects as go

from physics import Solution
from physics.atoms.elements import element
from physics.charges.screeners import slater_shares
from physics.methods import LIMIT
from physics.numerics.grid import Array
from screening_lab.catalogue.colours import NEUTRAL, PALETTE
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.quantities import R_MAX, Z_EFF
from screening_lab.figures.radial import draw_orbital, function_axis, r_axis, radii_for
from screening_lab.figures.rivals import outer_part
from screening_lab.figures.rules import draw_energy_curve, energy_axes
from screening_lab.figures.sources import by
from screening_lab.plotting.axes import Axis
from screening_lab.plotting.plot import Plot
from screening_lab.plotting.style import Style, orbital_colour

Series = Mapping[str, Mapping[str, Solution]]
"""Solutions by method or group, then by species."""

HEIGHT = 400


def trends_figure(period: Series, group: Series | None, style: Style) -> go.Figure:
    plot = Plot(style, height=HEIGHT, aspect=1.4 if group else 0.8)
    for title, series in (("Across period 2", period), ("Down group 1", group)):
        if series is None:
            continue
        names = list(series["minimal"])
        panel = plot.panel(
            Axis(title, names=dict(enumerate(names))),
            Axis(f"{Z_EFF} of the outer electron", low=0, high=7),
        )
        for method, solutions in series.items():
            y = np.array(
                [list(s.orbitals.values())[-1].z_eff for s in solutions.values()], dtype=float
            )
            x, colour = np.arange(len(names)), METHODS[method].colour
            panel.line(METHODS[method].name, x, y, colour, METHODS[method].dash, data=False)
            panel.markers(METHODS[method].name, x, y, colour, METHODS[method].symbol)
    for method in period:
        plot.key(
            METHODS[method].name,
            dash=METHODS[method].dash,
            symbol=METHODS[method].symbol,
            colour=METHODS[method].colour,
        )
    caption = f"The effective charge of the outer electron in ground-state atoms, {by(period)}."
    return plot.figure("lesson trends", caption, period)


def penetration_figure(neon: Solution, with_2p: bool, style: Style) -> go.Figure:
    plot = Plot(style, height=HEIGHT)
    r = radii_for([neon.orbitals["2s"]])
    axis, factor = function_axis("P2", style)
    axis.low = 0
    panel = plot.panel(r_axis(r, style), axis)
    core, x = neon.orbitals["1s"], r * style.length.factor
    panel.line(
        "1s, divided by 4", x, core.radial(r) ** 2 * factor / 4, orbital_colour("1s"), "2px,3px"
    )
    panel.label(
        "1s (÷ 4)",
        core.r_max * style.length.factor,
        core.extrema[0][1] ** 2 * factor / 4,
        orbital_colour("1s"),
        "right",
    )
    for label in ("2s", "2p")[: 1 + with_2p]:
        draw_orbital(panel, neon.orbitals[label], r, "P2", "Hartree-Fock", "solid", marks=True)
    return plot.figure(
        "lesson penetration", f"Radial densities in {neon.atom.pretty}, {by([LIMIT])}.", [LIMIT]
    )


def iron_figure(ground: Solution, others: Sequence[Solution], style: Style) -> go.Figure:
    plot = Plot(style, height=HEIGHT, aspect=1.5 if others else 0.8)
    r = radii_for([ground.orbitals["4s"]])
    panel = plot.panel(r_axis(r, style), function_axis("P2", style)[0])
    for label in ("3d", "4s"):
        draw_orbital(panel, ground.orbitals[label], r, "P2", "Hartree-Fock", "solid", marks=True)
    if others:
        rows = list(enumerate(others[::-1]))
        names = {
            float(row): f"{s.atom.pretty_name} {s.atom.configuration.pretty[5:]}" for row, s in rows
        }
        bars = plot.panel(
            Axis(f"Above Fe 3d⁶ 4s² ({style.energy.symbol})", low=0), Axis(names=names)
        )
        for row, solution in rows:
            cost = (solution.energy - ground.energy) * style.energy.factor
            bars.bar("Energy", 0, cost, row, PALETTE[solution.atom.charge])
            bars.label(f"{cost:.3g}", cost, row, None, "right")
    caption = (
        f"The 3d and 4s densities of {ground.atom.pretty}, and the energies of other "
        f"configurations in their Hund's-rule terms, {by([LIMIT])}."
    )
    return plot.figure("lesson iron", caption, [LIMIT])


def helium_figure(
    trials: Array, energies: Array, best: float | None, floors: Mapping[str, float], style: Style
) -> go.Figure:
    plot, factor = Plot(style, height=HEIGHT), style.energy.factor
    panel = plot.panel(*energy_axes("1s", style))
    panel.x.include(trials)
    panel.y.include(np.array([energies.max() + 0.04, min(floors.values()) - 0.03]) * factor)
    if best is None:
        for zeta, name in ((1.0, "ζ = 1"), (2.0, "ζ = 2")):
            energy = float(np.interp(zeta, trials, energies)) * factor
            panel.markers(name, [zeta], [energy], orbital_colour("1s"), size=1.3)
            panel.label(name, zeta, energy, orbital_colour("1s"), "right")
    else:
        draw_energy_curve(panel, trials, energies, {"minimal": best}, orbital_colour("1s"))
    for (name, energy), dash, side in zip(
        floors.items(), (METHODS[LIMIT].dash, "2px,3px"), ("above", "below"), strict=True
    ):
        panel.line(name, trials[[0, -1]], [energy * factor] * 2, NEUTRAL, dash, weight=0.7)
        panel.label(name, 1.12, energy * factor, None, side)
    caption = "The energy of He 1s² ¹S with one Slater-type orbital, against its exponent."
    return plot.figure("lesson variation", caption, ["minimal"], ["nistasd"])


def ten_electrons_figure(series: Series, whole: bool, style: Style) -> go.Figure:
    plot, length = Plot(style, height=HEIGHT), style.length
    atoms = [solution.atom for solution in series["minimal"].values()]
    top = 1.1 * max(s.orbitals["2p"].r_max for row in series.values() for s in row.values())
    x = Axis("Ten electrons", names={atom.z: atom.pretty_name for atom in atoms})
    panel = plot.panel(x, Axis(f"{R_MAX} of 2p ({length.symbol})", low=0, high=top * length.factor))
    for method, solutions in series.items():
        shown = [s for s in solutions.values() if whole or s.atom.charge >= 1]
        z, y = [s.atom.z for s in shown], [s.orbitals["2p"].r_max * length.factor for s in shown]
        colour = METHODS[method].colour
        panel.line(METHODS[method].name, z, y, colour, METHODS[method].dash, data=False)
        panel.markers(METHODS[method].name, z, y, colour, METHODS[method].symbol)
        plot.key(
            METHODS[method].name,
            dash=METHODS[method].dash,
            symbol=METHODS[method].symbol,
            colour=colour,
        )
    caption = f"The radius of 2p in ions with the configuration 1s² 2s² 2p⁶ ¹S, {by(series)}."
    return plot.figure("lesson isoelectronic", caption, series)


def groups_figure(groups: Series, style: Style) -> go.Figure:
    plot, length = Plot(style, height=HEIGHT), style.length
    x = Axis("Period", whole=True, low=2.7, high=6.2)
    panel = plot.panel(
        x, Axis(f"Radius ({length.symbol})", low=1.8 * length.factor, high=4.9 * length.factor)
    )
    by_size = sorted((s for row in groups.values() for s in row.values()), key=lambda s: -s.radius)
    smallest = {element(s.atom.z).period: s.atom.name for s in by_size}.values()
    for (name, solutions), colour in zip(groups.items(), PALETTE, strict=False):
        periods = [element(s.atom.z).period for s in solutions.values()]
        radii = [s.radius * length.factor for s in solutions.values()]
        panel.line(name, periods, radii, colour, label=name, data=False)
        panel.markers(name, periods, radii, colour)
        for symbol, period, radius in zip(solutions, periods, radii, strict=True):
            panel.label(symbol, period, radius, colour, "below" if symbol in smallest else "above")
    caption = f"The largest orbital radius of ground-state atoms, down a group, {by([LIMIT])}."
    return plot.figure("lesson contractions", caption, [LIMIT], ["clementi1967"])


def shares_figure(iron: Solution, screened: Sequence[str], style: Style) -> go.Figure:
    plot = Plot(style, height=HEIGHT, aspect=0.15 + 0.65 * len(screened))
    shares, rule, labels = (
        iron.screening_shares().T,
        slater_shares(iron.atom).T,
        list(iron.orbitals),
    )
    rows = np.arange(len(labels))[::-1]
    for target in screened:
        panel = plot.panel(
            Axis(f"Screening of {target}", low=0, high=1.05),
            Axis("by one electron of", names=dict(enumerate(labels[::-1]))),
        )
        for row, label in zip(rows.tolist(), labels, strict=True):
            panel.bar("Computed", 0, shares[target][label], row, orbital_colour(label))
        panel.markers(
            "Slater", rule[target], rows - 0.3, style.ink, METHODS["slater"].symbol, size=1.2
        )
    plot.method_keys(["slater"], markers=True)
    caption = (
        f"How much one electron screens another in {iron.atom.pretty}, {by([LIMIT, 'slater'])}."
    )
    return plot.figure("lesson coefficients", caption, [LIMIT, "slater"])


def chromium_figure(columns: Series, both: bool, style: Style) -> go.Figure:
    plot, unit = Plot(style, height=HEIGHT), style.energy
    energies = [s.energy for column in columns.values() for s in column.values()]
    up = Axis(f"Energy above the ground state ({unit.symbol})", headroom=0.1)
    panel = plot.panel(Axis(names=dict(enumerate(columns))), up)
    up.include((np.array(energies) - min(energies)) * unit.factor)
    for place, column in enumerate(list(columns.values())[: 1 + both]):
        for solution, colour in zip(column.values(), PALETTE[1::-1], strict=True):
            name, y = (
                outer_part(solution.atom.configuration),
                (solution.energy - min(energies)) * unit.factor,
            )
            panel.line(name, [place - 0.3, place + 0.3], [y, y], colour, weight=1.6, data=False)
            panel.markers(name, [place], [y], colour, "line-ew")
            panel.label(name, place, y, colour)
    caption = (
        f"Two configurations of chromium, in their Hund's-rule terms and averaged, {by([LIMIT])}."
    )
    return plot.figure("lesson chromium", caption, [LIMIT])


def coinage_figure(series: Series, style: Style) -> go.Figure:
    plot, length = Plot(style, height=HEIGHT), style.length
    up = Axis(
        f"{R_MAX} of the outer s ({length.symbol})",
        low=2.3 * length.factor,
        high=3.1 * length.factor,
    )
    panel = plot.panel(Axis("Group 11", names=dict(enumerate(series[LIMIT]))), up)
    for method, solutions in series.items():
        look, y = METHODS[method], [s.radius * length.factor for s in solutions.values()]
        panel.line(look.name, range(len(y)), y, look.colour, look.dash, data=False)
        panel.markers(look.name, range(len(y)), y, look.colour, look.symbol, size=1.3)
        plot.key(look.name, dash=look.dash, symbol=look.symbol, colour=look.colour)
    return plot.figure(
        "lesson gold", f"The outer s orbital of Cu, Ag and Au, {by(series)}.", series
    )
