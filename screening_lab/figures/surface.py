"""A real orbital in three dimensions."""

import numpy as np
import plotly.graph_objects as go

from physics import Solution
from physics.shapes.real_orbitals import HARMONICS
from physics.shapes.surfaces import Surface
from screening_lab.catalogue.colours import BLUE, ORANGE
from screening_lab.figures.slices import real_orbital_name
from screening_lab.figures.sources import by, stem
from screening_lab.plotting.axes import Axis
from screening_lab.plotting.panel import Spec
from screening_lab.plotting.plot import finished
from screening_lab.plotting.style import SCREEN, Style

_LIGHT = {"ambient": 0.5, "diffuse": 0.75, "specular": 0.15, "roughness": 0.6, "fresnel": 0.05}


def surface_figure(
    solution: Solution,
    label: str,
    shape: str,
    surface: Surface,
    *,
    percent: int,
    reach: float,
    style: Style = SCREEN,
) -> go.Figure:
    """`reach` is how far the axes run from the nucleus, in bohr."""
    length, edge = style.length, 1.04 * reach * style.length.factor
    colours = ("#d0d0d0", "#505050") if style.grey else (ORANGE, BLUE)
    traces: list[Spec] = []
    table: dict[str, list[object]] = {"Sign of ψ": []}
    table |= {f"{axis} ({length.symbol})": [] for axis in "xyz"}
    for sign, mesh, colour in zip(
        ("positive", "negative"), (surface.positive, surface.negative), colours, strict=True
    ):
        if not len(mesh.triangles):
            continue
        points = mesh.vertices.T * length.factor
        trace: Spec = {"type": "mesh3d", "name": f"ψ {sign}", "color": colour, "showlegend": True}
        trace |= dict(zip("xyz", np.ascontiguousarray(points, np.float32), strict=True))
        trace |= dict(zip("ijk", np.ascontiguousarray(mesh.triangles.T, np.uint16), strict=True))
        traces.append(
            trace
            | {
                "lighting": _LIGHT,
                "hoverinfo": "skip",
                "lightposition": {"x": 300, "y": 200, "z": 900},
            }
        )
        for column, values in zip(
            table.values(), ([sign] * points.shape[1], *points.round(5).tolist()), strict=True
        ):
            column += values
    if style.size:  # Only an export needs the vertices a second time.
        traces[0]["meta"] = {"table": table}
    ticks = Axis(low=-edge, high=edge).ticks(5)
    scene: Spec = {
        f"{axis}axis": {
            "title": {"text": f"{axis} ({length.symbol})", "font": {"size": style.small_font}},
            **{"range": [-edge, edge], "tickvals": list(ticks), "ticktext": list(ticks.values())},
            **{"showbackground": False, "showspikes": False, "gridcolor": "#a0a4aa"},
            **{"zerolinecolor": "#a0a4aa", "tickfont": {"size": style.small_font}},
        }
        for axis in "xyz"
    }
    normal = HARMONICS[solution.orbitals[label].l][shape].normal
    eye = np.array([0.8, -1.3, 1.45]) if normal[2] else 1.6 * normal + np.array([1.15, 0, 0.65])
    eye *= 1.4 if style.size or style.narrow else 1.08  # So that the axes' labels fit.
    camera = {"eye": dict(zip("xyz", eye.tolist(), strict=True)), "center": {"z": -0.1}}
    layout: Spec = {
        "scene": scene | {"aspectmode": "cube", "camera": camera, "dragmode": "turntable"},
        "margin": {"l": 0, "r": 0, "t": 0, "b": 0},
        "legend": {"orientation": "h", "x": 0, "y": 1, "font": {"size": style.small_font}},
        "showlegend": True,
    }
    caption = (
        f"The surface of constant |ψ| that encloses {percent} % of a "
        f"{real_orbital_name(label, shape)} electron of {solution.atom.pretty}, "
        f"{by([solution.method])}, coloured by the sign of ψ."
    )
    name = f"surface {label} {shape} {stem(solution.atom)} {solution.method}"
    figure = finished(
        style, style.height(440, 0.95), traces, layout, name, caption, [solution.method]
    )
    figure.layout.meta = figure.layout.meta | {"raster_only": True}
    return figure
