"""Several states on one plot."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from physics import Orbital, Solution
from physics.atoms.naming import distinct_names
from physics.solution.result import valence
from screening_lab.catalogue.colours import PALETTE
from screening_lab.figures.radial import function_axis, r_axis, radii_for
from screening_lab.figures.sources import by
from screening_lab.plotting.plot import Plot
from screening_lab.plotting.style import SCREEN, Style
from screening_lab.text import listed

MAX_STATES = 8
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
