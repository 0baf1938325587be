"""Photoelectron spectra as a course draws them: binding energy rises from right to left."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from physics import Solution
from physics.atoms.naming import distinct_names
from physics.energies.spectra import Peak, peaks
from physics.trends.measured import binding_energies
from screening_lab.figures.sources import by
from screening_lab.plotting.axes import Axis
from screening_lab.plotting.panel import Panel
from screening_lab.plotting.plot import Plot
from screening_lab.plotting.style import SCREEN, Style, orbital_colour
from screening_lab.text import listed, significant

_ACROSS = np.linspace(-3, 3, 25)


def spectrum_figure(solutions: Sequence[Solution], style: Style = SCREEN) -> go.Figure:
    """One above the other, on one axis."""
    count, unit = len(solutions), style.energy
    spectra = [peaks(solution) for solution in solutions]
    every = [peak for spectrum in spectra for peak in spectrum]
    low, high = (end(peak.binding for peak in every) * unit.factor for end in (min, max))
    tallest = max(peak.electrons for peak in every)
    names = distinct_names([solution.atom for solution in solutions], pretty=True)
    tiers = [1 / count] * count if count > 1 else []
    plot = Plot(style, height=max(330, 60 + 110 * count), aspect=0.35 + 0.35 * count, tiers=tiers)
    any_measured = False
    for name, solution, spectrum in zip(names, solutions, spectra, strict=True):
        across = Axis(f"Binding energy ({unit.symbol})", True, low / 2.5, high * 2.5)
        top = tallest * (1.3 if count == 1 else 1.6)
        up = Axis("Electrons", low=0, high=top, whole=True, last_tick=tallest)
        panel = plot.panel(across, up)
        with_values = len(spectrum) <= (2 if style.narrow else 7)
        for peak in spectrum:
            _draw(panel, peak, name, with_value=with_values)
        if count > 1:
            panel.label(f"<b>{name}</b>", low / 2.5, top, side="below")
        if known := binding_energies(solution.atom):
            x = np.array([each.value for each in known.values()]) * unit.factor
            y = [solution.orbitals[label].occupation for label in known]
            panel.markers(f"{name}, measured", x, y, style.ink, "circle-open", notes=list(known))
            any_measured = True
    if any_measured:
        plot.key("Measured binding energy (Shirley et al.)", symbol="circle-open")
    method = solutions[0].method
    what = listed([each.atom.pretty for each in solutions])
    caption = (
        f"The photoelectron spectrum of {what}. Each peak lies at minus the orbital energy, "
        f"{by([method])}, and its height is the number of electrons."
        + " Open circles: measured binding energies."
        * any_measured
    )
    stem = " ".join(each.atom.name for each in solutions)
    figure = plot.figure(f"spectrum {stem}", caption, [method], ["shirley1977"] * any_measured)
    for key in (key for key in figure.layout.to_plotly_json() if key.startswith("xaxis")):
        figure.layout[key].range = figure.layout[key].range[::-1]
    for note in figure.layout.annotations:
        note.xshift = -(note.xshift or 0)
    return figure


def _draw(panel: Panel, peak: Peak, species: str, *, with_value: bool) -> None:
    """A peak has a width only so that it can be seen."""
    at = peak.binding * panel.style.energy.factor
    colour = orbital_colour(peak.label)
    name = f"{species} {peak.label}"
    low, high = panel.x.range
    x, y = at * 10 ** (0.003 * (high - low) * _ACROSS), peak.electrons * np.exp(-(_ACROSS**2) / 2)
    panel.band(name, x, np.zeros(len(x)), y, colour)
    panel.line(name, x, y, colour, weight=0.8, data=False)
    panel.markers(name, [at], [peak.electrons], colour, size=0.4)
    parts = [peak.label] + [significant(at, 3)] * with_value
    panel.label(": ".join(parts), at, peak.electrons, colour)
