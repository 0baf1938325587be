"""`screening-lab figure`: the pages' own figures, written to a file."""

import argparse
import sys
from pathlib import Path

import plotly.graph_objects as go

import physics
from physics.atoms.configuration import parse_subshell
from physics.atoms.families import neutral_atoms
from physics.methods import method_name
from physics.trends.whole_table import printed_table
from screening_lab.catalogue import methods, quantities
from screening_lab.catalogue.quantities import MEAN
from screening_lab.catalogue.units import LENGTHS
from screening_lab.cli import CommandError, course, records
from screening_lab.cli.progress import ReportingSolver
from screening_lab.compute import whole_tables
from screening_lab.export import figures, static, tables
from screening_lab.figures.against_z import PRESETS, Curves, radii_figure, screening_figure
from screening_lab.figures.layers import computed_radii
from screening_lab.figures.periodic import periodic_figure
from screening_lab.figures.radial import radial_figure
from screening_lab.plotting.style import Style
from screening_lab.text import listed

_AGAINST_Z = {
    "screening-1963": PRESETS["1963"],
    "screening-1967": PRESETS["1967"],
    "sigma-prime": PRESETS["prime"],
    "orbital-radii": ("r_max", 86),
    "periodic-table": ("r_max", 118),
}


def run(options: argparse.Namespace) -> int:
    path = Path(options.output)
    kind = path.suffix.lower().lstrip(".")
    if kind not in ("html", "csv", *static.FORMATS):
        raise physics.InputError(f"{path.name} must end in .html, .csv, .pdf, .svg or .png.")
    if not path.parent.is_dir():
        raise CommandError(f"There is no folder {path.parent} to write into.")
    try:
        if kind in static.FORMATS:
            static.require_kaleido()
        figure = _draw(options)
        if kind == "html":
            content = figures.to_html(figure).encode()
        elif kind == "csv":
            content = tables.to_csv(figures.plotted_numbers(figure)).encode()
        else:
            content = static.render(figure, kind, options.dpi)
    except static.UnavailableError as error:
        raise CommandError(f"{error} HTML needs neither: -o {path.with_suffix('.html')}") from None
    path.write_bytes(content)
    print(figure.layout.meta["caption"])
    print(f"wrote {path}", file=sys.stderr)
    return 0


def _draw(options: argparse.Namespace) -> go.Figure:
    name = options.name
    if name in course.FIGURES:
        return course.draw(options)
    if options.atoms or options.property or options.charge or options.overlay:
        raise physics.InputError(
            "--atoms, --property, --charge and --overlay go with compare and trend."
        )
    method = method_name("minimal" if options.method is None else options.method)
    length = options.length or ("angstrom" if name == "periodic-table" else "bohr")
    style = Style(LENGTHS[length]).for_print(options.size, grey=options.grey)
    labels = [str(parse_subshell(label)) for label in options.orbitals]
    chosen = None
    if options.atom is None and (options.config or options.term):
        raise physics.InputError("--config and --term need --atom.")
    if options.atom is not None or name == "radial-functions":
        species = "Fe" if options.atom is None else options.atom
        chosen = physics.solve(
            physics.atom(species, configuration=options.config, term=options.term), method
        )
        records.report_warnings(chosen)
    if chosen and name == "radial-functions":
        _require(labels, list(chosen.orbitals))
        return radial_figure([chosen], labels, log=not options.linear, style=style)

    quantity, last = _AGAINST_Z[name]
    quantity = quantities.quantity_for(
        method, MEAN.get(quantity, quantity) if options.mean else quantity
    )
    last = methods.last_z(method, last)
    table = whole_tables.whole_table(method, last, options.filling, ReportingSolver(last))
    if name == "periodic-table":
        layer = computed_radii(table, method, options.filling)
        return periodic_figure(layer, chosen.atom.z if chosen else None, style)
    is_printed = method == "published" and quantity == "sigma"
    printed = printed_table(neutral_atoms(last, options.filling)) if is_printed else None
    curves = Curves(method, table, last, options.filling, printed=printed, chosen=chosen)
    _require(labels, curves.subshells)
    if name == "orbital-radii":
        return radii_figure(curves, labels, log=not options.linear, style=style)
    return screening_figure(curves, quantity, labels, style)


def _require(labels: list[str], available: list[str]) -> None:
    if unknown := [label for label in labels if label not in available]:
        raise physics.InputError(
            f"The figure has no {listed(unknown)}; it has {listed(available)}."
        )
