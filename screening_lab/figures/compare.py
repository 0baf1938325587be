"""Several states on one plot, and the rival configurations of one."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
import plotly.graph_objects as go

from physics import Atom, Orbital, Solution
from physics.atoms.configuration import Configuration
from physics.atoms.filling import ground_configuration, nist_ion
from physics.atoms.ls_terms import pretty_term
from physics.atoms.naming import distinct_names
from physics.atoms.text.configurations import parse_configuration
from physics.solution.result import valence
from screening_lab.figures.radial import function_axis, r_axis, radii_for
from screening_lab.figures.sources import by
from screening_lab.labels import listed
from screening_lab.methods import METHODS
from screening_lab.plotting.axes import Axis
from screening_lab.plotting.colours import BLUE, ORANGE, PALETTE
from screening_lab.plotting.plot import Plot
from screening_lab.plotting.style import SCREEN, Style

MAX_STATES = 8
MAX_LEVELS = 5
OUTERMOST, DENSITY = "outer", "density"
_DASHES = ("solid", "7px,3px", "2px,2px", "9px,3px,2px,3px")


def orbital_of(solution: Solution, which: str) -> Orbital | None:
    return valence(solution) if which in (OUTERMOST, DENSITY) else solution.orbitals.get(which)


def compare_figure(
    solutions: Sequence[Solution],
    which: str = OUTERMOST,
    *,
    log: bool = False,
    style: Style = SCREEN,
) -> go.Figure:
    """`which` is a subshell, `OUTERMOST` or `DENSITY`. A state without the subshell is left out."""
    names = distinct_names([solution.atom for solution in solutions], pretty=True)
    drawn = [
        (name, solution, orbital, colour)
        for name, solution, colour in zip(names, solutions, PALETTE, strict=False)
        if (orbital := orbital_of(solution, which))
    ]
    total = which == DENSITY
    sized = [o for _, s, orbital, _ in drawn for o in (s.orbitals.values() if total else [orbital])]
    r = radii_for(sized, log=log)
    plot = Plot(style, height=360, aspect=0.9)
    axis, factor = function_axis("density" if total else "P2", style)
    axis.low = 0
    panel = plot.panel(r_axis(r, style, log=log), axis)
    curves = (
        np.array([s.density(r) if total else o.probability(r) for _, s, o, _ in drawn]) * factor
    )
    # A label over a peak can be read only if no other curve passes above that peak.
    labelled = not total and all(y.max() == curves[:, y.argmax()].max() for y in curves)
    for place, ((name, _, orbital, colour), y) in enumerate(zip(drawn, curves, strict=True)):
        label = name if total else _with_orbital(name, orbital.label)
        dash = _DASHES[place % len(_DASHES)] if style.grey or total else "solid"
        panel.line(label, r * style.length.factor, y, colour, dash)
        if labelled:
            panel.label(label, r[y.argmax()] * style.length.factor, y.max(), colour)
        else:
            plot.key(label, dash=dash, colour=colour)
    what = {OUTERMOST: "Radial distribution of the outermost orbital", DENSITY: "Radial density"}
    method = solutions[0].method
    caption = (
        f"{what.get(which, f'Radial distribution of {which}')} in "
        f"{listed([solution.atom.pretty for _, solution, _, _ in drawn])}, {by([method])}."
    )
    stem = " ".join(solution.atom.name for solution in solutions)
    return plot.figure(f"compare {which} {stem} {method}", caption, [method])


def _with_orbital(name: str, label: str) -> str:
    """'Na 3s', and 'H 3p' for 'H 3p¹'."""
    species, _, shells = name.partition(" ")
    return f"{name}: {label}" if shells not in ("", f"{label}¹") else f"{species} {label}"


def outer_part(shells: Configuration) -> str:
    return shells.pretty.rpartition("] ")[2]


def ground_word(state: Atom) -> str:
    return "observed" if nist_ion(state.z, state.charge) else "expected"


def rivals_figure(
    state: Atom, tables: Mapping[str, pd.DataFrame], style: Style = SCREEN
) -> go.Figure:
    """The lowest levels of `physics.rank_configurations`, in a panel for each method."""
    ground, unit = str(ground_configuration(state.z, state.charge)), style.energy
    word = ground_word(state)
    plot = Plot(style, height=360, aspect=0.15 + 0.65 * len(tables))
    for method, table in tables.items():
        title = f"Above the {word} one ({unit.symbol})"
        across = Axis(f"<b>{METHODS[method].name}</b>", low=0, high=1, names={})
        panel = plot.panel(across, Axis(title, headroom=0.08))
        rows = table.dropna().set_index("configuration")
        rows = rows.loc[list(dict.fromkeys([*rows.index[:MAX_LEVELS], ground]))]
        heights = (rows["energy"] - rows["energy"][ground]) * unit.factor
        for text, term, height in zip(rows.index, rows["term"], heights, strict=True):
            name = f"{outer_part(parse_configuration(text))} {pretty_term(term)}"
            colour, weight = (ORANGE, 2.0) if text == ground else (BLUE, 1.0)
            panel.line(name, [0.08, 0.55], [height] * 2, colour, weight=weight, data=False)
            panel.markers(f"{name}, {METHODS[method].name}", [0.3], [height], colour, "line-ew")
            del panel.traces[-1]["meta"]["x"]
            panel.label(f"<b>{name}</b>" if text == ground else name, 0.55, height, colour, "right")
    plot.key(f"The {word} ground configuration", dash="solid", colour=ORANGE)
    caption = (
        f"The lowest configurations of {state.pretty_name}, each solved afresh in the term "
        f"shown, {by(tables, energies=True)}. The heavy level is the {word} one."
    )
    papers = ["nistasd"] * (word == "observed")
    return plot.figure(f"configurations {state.name}", caption, tables, papers)
