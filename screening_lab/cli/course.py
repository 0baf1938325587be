"""`screening-lab figure compare` and `trend`. A state that fails is reported and left out."""

import argparse
import sys
from functools import cache

import pandas as pd
import plotly.graph_objects as go

import physics
from physics.atoms.configuration import parse_subshell
from physics.atoms.text.splitting import split_states
from physics.methods import method_name
from physics.reading.lists import read_series
from physics.trends.properties import FORMULA, property_name
from screening_lab.catalogue.properties import methods_for
from screening_lab.catalogue.units import ENERGIES, LENGTHS
from screening_lab.cli import CommandError, records
from screening_lab.cli.progress import ReportingSolver
from screening_lab.figures.agreement import agreement
from screening_lab.figures.compare import DENSITY, MAX_STATES, OUTERMOST, compare_figure, orbital_of
from screening_lab.figures.trend import Line, Trend, lines, trend_figure
from screening_lab.plotting.style import Style

FIGURES = ("compare", "trend")


def draw(options: argparse.Namespace) -> go.Figure:
    if options.atom or options.config or options.term:
        raise physics.InputError(f"{options.name} takes --atoms, with each state as one text.")
    style = Style(LENGTHS[options.length or "angstrom"], ENERGIES[options.energy])
    figure = _compare if options.name == "compare" else _trend
    return figure(options, style.for_print(options.size, grey=options.grey))


def _compare(options: argparse.Namespace, style: Style) -> go.Figure:
    method = method_name(options.method or "hartree-fock")
    texts = split_states(";".join(options.atoms or ("Na", "Na+", "Mg2+", "F-")))
    if not 1 <= len(texts) <= MAX_STATES:
        raise physics.InputError(f"compare takes 1 to {MAX_STATES} states, as in --atoms Na Na+.")
    if len(options.orbitals) > 1:
        raise physics.InputError("compare draws one subshell of each state.")
    which = options.orbitals[0] if options.orbitals else OUTERMOST
    which = which if which in (OUTERMOST, DENSITY) else str(parse_subshell(which))
    solutions = []
    for atom in dict.fromkeys(map(physics.atom, texts)):
        try:
            solutions.append(physics.solve(atom, method))
        except (physics.InputError, physics.ConvergenceError) as refusal:
            print(f"warning: {atom.name} is left out: {refusal}", file=sys.stderr)
        else:
            records.report_warnings(solutions[-1])
    if not solutions:
        raise CommandError("None of the states could be solved.")
    if not any(orbital_of(solution, which) for solution in solutions):
        raise physics.InputError(f"None of the states has a {which} electron.")
    return compare_figure(
        solutions, which, log=which == DENSITY and not options.linear, style=style
    )


def _trend(options: argparse.Namespace, style: Style) -> go.Figure:
    quantity = property_name(options.property or "ionisation")
    quantity = "z_eff_mean" if quantity == "z_eff" and options.mean else quantity
    atoms, usable = (
        read_series(";".join(options.atoms or ["H-Kr"]), options.charge),
        methods_for(quantity),
    )
    typed = [options.method or ("hartree-fock" if len(usable) > 1 else usable[0]), *options.overlay]
    tables: dict[Line, pd.DataFrame] = {}
    for method in (each if each == FORMULA else method_name(each) for each in typed):
        if method not in usable:
            raise physics.InputError(f"{quantity} takes {', '.join(usable)}, but not {method}.")
        solver = ReportingSolver(len(atoms) * (1 + (quantity == "ionisation")))
        tables |= lines(quantity, atoms, method, cache(solver))
    for (method, letter), table in tables.items():
        for row in table[table["problem"] != ""].itertuples() if letter is None else ():
            print(f"warning: {row.species}, {method}: {row.problem}", file=sys.stderr)
        if summary := agreement(quantity, method, table, style):
            print(summary, file=sys.stderr)
    return trend_figure(Trend(quantity, atoms, tables), style)
