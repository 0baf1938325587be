"""A real orbital as a slice, or as a surface in three dimensions."""

import physics
from physics import Solution
from physics.shapes.real_orbitals import HARMONICS
from screening_lab.figures.slices import real_orbital_name, slice_figure
from screening_lab.figures.surface import surface_figure
from screening_lab.ui import controls, display, messages, state, viewport


def _choose(solution: Solution) -> tuple[str, str]:
    orbitals = solution.orbitals
    most_nodes = max(orbitals, key=lambda k: (orbitals[k].l > 0, orbitals[k].subshell.nodes))
    label = controls.select("orbital", "Orbital", list(orbitals), most_nodes, hide_label=True)
    shapes = {key: real_orbital_name(label, key) for key in HARMONICS[orbitals[label].l]}
    if len(shapes) == 1:
        return label, state.read("shape", "s", controls.one_of(shapes))
    return label, controls.choice("shape", "Real orbital", shapes, hide_label=True)


def slice_view(solution: Solution) -> None:
    with controls.row():
        label, shape = _choose(solution)
        zoom = controls.choice("zoom", "Zoom", {"1": "×1", "4": "×4", "16": "×16"}, hide_label=True)
    _slice(solution, label, shape, float(zoom))


def _slice(solution: Solution, label: str, shape: str, zoom: float) -> None:
    display.chart(
        lambda look: slice_figure(solution, label, shape, zoom, look),
        "The colour is the sign of ψ. It flips across each radial node (a circle) and each angular "
        "node (straight lines), n − 1 in all.",
        container="square",
        width=600,
    )
    messages.warn_about(solution)


def surface_view(solution: Solution) -> None:
    with controls.row():
        label, shape = _choose(solution)
        percent = controls.whole_number("share", "Encloses (%)", 10, 99, 90)
        cut = controls.switch("cut", "Cut open")
        whole = controls.switch("whole", "To the scale of the atom")
    if not viewport.has_webgl():
        messages.warn(
            ["This browser has no WebGL to draw in three dimensions, so here is a slice."]
        )
        _slice(solution, label, shape, 1.0)
        return
    surface = physics.orbital_surface(solution.orbitals[label], shape, percent / 100, cut=cut)
    outermost = (
        physics.orbital_surface(solution.outermost, share=percent / 100) if whole else surface
    )
    reach = max(surface.reach, outermost.reach)
    display.chart(
        lambda look: surface_figure(
            solution, label, shape, surface, percent=percent, reach=reach, style=look
        ),
        f"The electron is inside this surface {percent} % of the time. Drag to turn it. The colour "
        "is the sign of ψ, which flips at each node; a lobe too faint to reach the surface is not "
        "drawn.",
        key="surface",
    )
    messages.warn_about(solution)
