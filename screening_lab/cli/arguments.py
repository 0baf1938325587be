"""The options and help of the command line."""

import argparse

from screening_lab import __version__
from screening_lab.catalogue.methods import CHOICES
from screening_lab.catalogue.properties import PROPERTIES
from screening_lab.catalogue.quantities import QUANTITIES
from screening_lab.catalogue.units import ENERGIES, LENGTHS

FIGURES = {
    "screening-1963": "sigma against Z, to Kr (Fig. 1 of 1963)",
    "screening-1967": "sigma against Z, to Rn (Fig. 1 of 1967)",
    "orbital-radii": "orbital radii against Z (Fig. 2 of 1967)",
    "periodic-table": "atomic radii as a periodic table (Fig. 3 of 1967)",
    "sigma-prime": "sigma' against Z (Fig. 4 of 1967)",
    "radial-functions": "the radial functions of --atom",
    "compare": "the outermost orbitals of --atoms, on one plot",
    "trend": "one --property along --atoms, beside the tabulated values",
}


def _port(text: str) -> int:
    if not text.isascii() or not text.isdigit() or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 1 to 65535")
    return int(text)


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="screening-lab",
        description="How electrons screen the nucleus. With no command, starts the dashboard.",
        epilog="Each command has its own --help.",
    )
    main.add_argument("--version", action="version", version=f"screening-lab {__version__}")
    main.add_argument("--port", type=_port, help="default: the first free one from 8501")
    main.add_argument(
        "--host",
        default="127.0.0.1",
        help="default: this computer only; 0.0.0.0 opens it to the local network",
    )
    main.add_argument("--no-browser", action="store_true", help="do not open a browser")
    commands = main.add_subparsers(dest="command", title="commands")

    def command(name: str, about: str, epilog: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(
            name,
            help=about,
            description=about,
            epilog=epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        usual = "minimal" + ", but hartree-fock for compare and trend" * (name == "figure")
        sub.add_argument(
            "--method",
            default=None if name == "figure" else "minimal",
            help=f"{', '.join(CHOICES)} (default: {usual})",
        )
        sub.add_argument(
            "--filling",
            choices=("observed", "aufbau"),
            default="aufbau" if name == "figure" else "observed",
            help=(
                "ground configurations (of the curves, in a figure): NIST's, or the papers' "
                "regular ones (default: %(default)s)"
            ),
        )
        sub.add_argument(
            "--mean",
            action="store_true",
            help="plot sigma from the mean radius"
            if name == "figure"
            else "add sigma_mean and z_eff_mean, from the mean radius, which every method has",
        )
        if name != "table":
            sub.add_argument("--config", help="a configuration such as '[Ar] 3d5 4s1'")
            sub.add_argument("--term", help="an LS term such as 3P, 3P(2) or average")
        return sub

    solve = command(
        "solve",
        "solve one atom or ion, in atomic units",
        'examples:\n  screening-lab solve Fe2+\n  screening-lab solve O --config "[He] 2s2 2p3 '
        '3p" --term 5P --format json',
    )
    solve.add_argument("atom", help="a symbol, name or Z, with or without a charge: Fe2+, iron, 26")
    solve.add_argument("--format", choices=("table", "json", "csv"), default="table")

    table = command(
        "table",
        "a row per orbital for many species, in atomic units",
        "A species that fails is reported on stderr, the others are still written, and the\n"
        "status is 1.\n\nexample:\n  screening-lab table 2-36 Fe2+ O2- --method slater > sigma.csv",
    )
    table.add_argument("species", nargs="+", help="atoms, ions, or ranges such as 2-36 and Li-Ne")
    table.add_argument("--format", choices=("csv", "json", "latex"), default="csv")
    table.add_argument(
        "--wide", action="store_true", help="the textbook's table: species across, orbitals down"
    )
    table.add_argument("--quantity", choices=QUANTITIES, help="of the wide table (default: z_eff)")

    names = "\n".join(f"  {name:18}{about}" for name, about in FIGURES.items())
    figure = command(
        "figure",
        "write one of the papers' figures, a comparison or a trend",
        f"figures:\n{names}\n\nexample:\n  screening-lab figure orbital-radii -o radii.html "
        "--size single --grey",
    )
    figure.add_argument("name", choices=FIGURES, metavar="NAME", help="one of the figures below")
    figure.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="FILE",
        help=".html or .csv; with the kaleido extra and a browser also .pdf, .svg or .png",
    )
    figure.add_argument(
        "--atom", help="the atom to mark, or to draw (default for radial-functions: Fe)"
    )
    figure.add_argument(
        "--size",
        choices=("single", "double", "slide"),
        default="double",
        help="85 mm, 178 mm (the default) or 16:9",
    )
    figure.add_argument("--grey", "--gray", action="store_true", help="in greyscale")
    figure.add_argument("--dpi", type=int, choices=(300, 600), default=300, help="for PNG")
    figure.add_argument("--length", choices=LENGTHS, help="default: as in the paper")
    figure.add_argument("--linear", action="store_true", help="a linear axis for radii")
    figure.add_argument(
        "--orbitals",
        nargs="+",
        default=[],
        metavar="3d",
        help="default: all; for compare, one subshell or 'density'",
    )
    figure.add_argument(
        "--atoms",
        nargs="+",
        metavar="Na+",
        help="for compare, up to eight states; for trend, also ranges such as H-Kr or 'group 1'",
    )
    figure.add_argument(
        "--property", help=f"for trend: {', '.join(PROPERTIES)} (default: ionisation)"
    )
    figure.add_argument("--charge", type=int, default=0, help="for trend: of each element")
    figure.add_argument(
        "--overlay",
        nargs="+",
        default=[],
        metavar="METHOD",
        help="for trend: more methods, or slater-formula",
    )
    figure.add_argument("--energy", choices=ENERGIES, default="eV", help="default: eV")
    return main
