"""`screening-lab figure periodic-table`. Its properties are the layers of the page."""

import argparse

import pandas as pd
import plotly.graph_objects as go

import physics
from physics.atoms.families import neutral_atoms
from physics.errors import quoted
from physics.methods import method_name
from physics.trends.properties import property_name
from screening_lab.catalogue.layers import LAYERS, MEASURED_LAYERS, TREND_LAYERS, layer_method
from screening_lab.catalogue.methods import last_z
from screening_lab.catalogue.properties import PROPERTIES
from screening_lab.cli import course, flags
from screening_lab.cli.progress import ReportingSolver
from screening_lab.compute import whole_tables
from screening_lab.figures.layers import Layer, make_layer, trend_layer
from screening_lab.figures.periodic import periodic_figure
from screening_lab.plotting.style import Style


def draw(options: argparse.Namespace, style: Style) -> go.Figure:
    shown = _layer_name("radius" if options.property is None else options.property)
    shown = "z_eff_mean" if shown == "z_eff" and options.mean else shown
    quantity = MEASURED_LAYERS.get(shown, shown)
    quantity = quantity if quantity in PROPERTIES else "radius"
    course.check_axes(options, quantity, PROPERTIES[quantity].kind)
    flags.refuse(options, "orbitals linear", "on the periodic table")
    flags.refuse(options, "config term", "on the periodic table, where --atom marks an element")
    if options.size == "single" and options.length != "pm":
        flags.refuse(options, "length", "in a single column, where only picometres fit a cell")
    elif options.size != "single" and shown == "printed" and options.length != "angstrom":
        flags.refuse(options, "length", "on the printed radii, which stay in ångström")
    marked = None if options.atom is None else physics.atom(options.atom).z
    if shown in TREND_LAYERS:
        return periodic_figure(_of_a_trend(shown, options, style), marked, style)
    return periodic_figure(_of_orbitals_or_tables(shown, options), marked, style)


def _layer_name(typed: str) -> str:
    if typed.lower() in LAYERS:
        return typed.lower()
    try:
        name = property_name(typed)
    except physics.InputError:
        name = ""
    if name == "radius" or name in LAYERS:
        return "computed" if name == "radius" else name
    raise physics.InputError(
        f"The periodic table has no {quoted(typed)}. Use one of radius, {', '.join(LAYERS)}."
    )


def _of_a_trend(quantity: str, options: argparse.Namespace, style: Style) -> Layer:
    if options.filling != "observed":
        flags.refuse(options, "filling", f"on {quantity}, which is for observed ground states")
    typed = course.usual_method(quantity) if options.method is None else options.method
    method = course.method_for(quantity, typed)
    trend = course.solve_trend(quantity, neutral_atoms(last_z(method), "observed"), [method], style)
    return trend_layer(quantity, method, trend.first)


def _of_orbitals_or_tables(shown: str, options: argparse.Namespace) -> Layer:
    if layer_method(shown, "minimal") is None:
        flags.refuse(options, "method filling", f"on {shown}, whose values are tabulated")
        return make_layer(shown, None, pd.DataFrame(), options.filling)
    asked = method_name("minimal" if options.method is None else options.method)
    method = layer_method(shown, asked) or asked
    if method != asked:
        flags.refuse(options, "method", f"on {shown}, which has its own method")
    last = last_z(method)
    table = whole_tables.whole_table(method, last, options.filling, ReportingSolver(last))
    return make_layer(shown, method, table, options.filling)
