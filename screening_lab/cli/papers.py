"""The papers' figures of orbitals: curves against Z, and the radial functions of one atom."""

import argparse

import plotly.graph_objects as go

import physics
from physics.atoms.configuration import parse_subshell
from physics.atoms.elements import element
from physics.atoms.families import neutral_atoms
from physics.methods import method_name
from physics.trends.whole_table import printed_table
from screening_lab.catalogue import methods, quantities
from screening_lab.catalogue.quantities import MEAN
from screening_lab.cli import flags, records
from screening_lab.cli.progress import ReportingSolver
from screening_lab.compute import whole_tables
from screening_lab.figures.against_z import PRESETS, Curves, radii_figure, screening_figure
from screening_lab.figures.radial import radial_figure
from screening_lab.plotting.style import Style
from screening_lab.text import listed

_AGAINST_Z = {
    "screening-1963": PRESETS["1963"],
    "screening-1967": PRESETS["1967"],
    "sigma-prime": PRESETS["prime"],
    "orbital-radii": ("r_max", 86),
}


def radial_functions(options: argparse.Namespace, style: Style) -> go.Figure:
    flags.refuse(options, "mean energy", "on radial-functions")
    atom = _atom(options, flags.filling_of_states(options))
    flags.check_filling(options, [atom])
    solution = _solved(atom, options)
    labels = _labels(options, list(solution.orbitals))
    return radial_figure([solution], labels, log=not options.linear, style=style)


def against_z(options: argparse.Namespace, style: Style) -> go.Figure:
    name, method = options.name, _method(options)
    quantity, last = _AGAINST_Z[name]
    last = methods.last_z(method, last)
    flags.refuse(options, "energy", f"on {name}, which has no energies")
    if quantity != "r_max":
        flags.refuse(options, "length linear", f"on {name}, which has no axis for a radius")
    if quantity not in MEAN:
        flags.refuse(options, "mean", f"on {name}, which comes from the peak radius")
    marked = None if options.atom is None else _atom(options, "observed")
    if marked and marked.z > last:
        flags.refuse(options, "atom", f"here, because the curves end at {element(last).name}")
    chosen = _solved(marked, options) if marked else None
    quantity = quantities.quantity_for(method, MEAN[quantity] if options.mean else quantity)
    table = whole_tables.whole_table(method, last, options.filling, ReportingSolver(last))
    is_printed = method == "published" and quantity == "sigma"
    printed = printed_table(neutral_atoms(last, options.filling)) if is_printed else None
    curves = Curves(method, table, last, options.filling, printed=printed, chosen=chosen)
    labels = _labels(options, curves.subshells)
    if quantity == "r_max":
        return radii_figure(curves, labels, log=not options.linear, style=style)
    return screening_figure(curves, quantity, labels, style)


def _method(options: argparse.Namespace) -> str:
    return method_name("minimal" if options.method is None else options.method)


def _atom(options: argparse.Namespace, filling: str) -> physics.Atom:
    species = "Fe" if options.atom is None else options.atom
    return physics.atom(species, configuration=options.config, term=options.term, filling=filling)


def _solved(atom: physics.Atom, options: argparse.Namespace) -> physics.Solution:
    flags.check_term(options, atom, _method(options))
    solution = physics.solve(atom, _method(options))
    records.report_warnings(solution)
    return solution


def _labels(options: argparse.Namespace, available: list[str]) -> list[str]:
    labels = [str(parse_subshell(label)) for label in options.orbitals]
    if unknown := [label for label in labels if label not in available]:
        raise physics.InputError(
            f"The figure has no {listed(unknown)}; it has {listed(available)}."
        )
    return labels
