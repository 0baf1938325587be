"""`screening-lab figure`: the pages' own figures, written to a file."""

import argparse
import sys
from pathlib import Path

import plotly.graph_objects as go

import physics
from screening_lab.catalogue.units import ENERGIES, LENGTHS
from screening_lab.cli import CommandError, course, flags, papers, periodic
from screening_lab.export import figures, static, tables
from screening_lab.plotting.style import Style

_DRAW = {
    "compare": course.compare,
    "trend": course.trend,
    "periodic-table": periodic.draw,
    "radial-functions": papers.radial_functions,
}


def run(options: argparse.Namespace) -> int:
    path = Path(options.output)
    kind = path.suffix.lower().lstrip(".")
    if kind not in ("html", "csv", *static.FORMATS):
        raise physics.InputError(f"{path.name} must end in .html, .csv, .pdf, .svg or .png.")
    if not path.parent.is_dir():
        raise CommandError(f"There is no folder {path.parent} to write into.")
    _check_for_the_file(options, kind)
    _check_for_the_figure(options)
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


def _check_for_the_file(options: argparse.Namespace, kind: str) -> None:
    """Not refused, since a script may write one figure in several formats with the same flags."""
    idle = {"dpi": "it is for .png"} if kind != "png" else {}
    if kind == "csv":
        drawn = {"orbital-radii": "size linear", "periodic-table": "atom size"}.get(
            options.name, "size"
        )
        if (options.name, options.size) == ("periodic-table", "single"):  # That one is in pm.
            drawn = "atom"
        idle |= dict.fromkeys(["grey", *drawn.split()], "it has only the numbers")
    for flag, reason in idle.items():
        if flags.given(options, flag):
            print(f"warning: --{flag} has no effect on a .{kind} file: {reason}.", file=sys.stderr)


def _check_for_the_figure(options: argparse.Namespace) -> None:
    name = options.name
    if name in ("compare", "trend"):
        flags.refuse(options, "atom config term", f"on {name}; use --atoms, as in --atoms 'C 1D' O")
    else:
        flags.refuse(options, "atoms charge", f"on {name}; lists go with compare and trend")
    if name != "trend":
        flags.refuse(options, "overlay", f"on {name}; it goes with trend")
    if name not in ("trend", "periodic-table"):
        flags.refuse(options, "property", f"on {name}; it goes with trend and periodic-table")
    if options.atom is None:
        flags.refuse(options, "config term", "without --atom")


def _draw(options: argparse.Namespace) -> go.Figure:
    options.orbitals = [part for each in options.orbitals for part in each.split(",") if part]
    usual = "angstrom" if options.name in ("compare", "trend", "periodic-table") else "bohr"
    style = Style(LENGTHS[options.length or usual], ENERGIES[options.energy])
    draw = _DRAW.get(options.name, papers.against_z)
    return draw(options, style.for_print(options.size, grey=options.grey))
