"""Radial functions as curves."""

from physics import Solution
from screening_lab.catalogue.methods import CHOICES
from screening_lab.compute import cache
from screening_lab.figures.radial import radial_figure
from screening_lab.ui import controls, display, messages

LEADS = {
    "P": (
        "An orbital has n − l − 1 radial nodes. They keep it orthogonal to the lower orbitals of "
        "its l, and its small inner lobes reach inside their screening."
    ),
    "R": "R(r) is the wavefunction itself. Only s orbitals are non-zero at the nucleus.",
    "P2": "The radial distribution P(r)² is the chance of finding the electron at distance r.",
    "density": "The total shows the shells as humps. The thin curves are each subshell's share.",
}
AREAS = {
    False: " The area under each curve is one electron.",
    True: " The logarithmic axis stretches the inner lobes, so compare areas on a linear one.",
}


def show(solution: Solution, function: str) -> None:
    every = list(solution.orbitals)
    outer = every if len(every) <= 5 or function == "density" else every[-4:]
    with controls.row():
        labels = controls.several("orbitals", "Orbitals", every, outer, hide_label=True) or every
        scales = {"log": "Log r", "linear": "Linear r"}
        log = (
            controls.choice(
                "scale",
                "Scale",
                scales,
                "log" if len(every) > 2 else "linear",
                hide_label=True,
                opening="linear",
            )
            == "log"
        )
        bare_sto = function != "density" and controls.switch("sto", "Nodeless STO")
        with controls.more("Compare methods"):
            others = {key: name for key, name in CHOICES.items() if key != solution.method}
            overlaid = controls.several("overlay", "Overlay", others)
    extra, refusals = cache.solve_all(solution.atom, overlaid)
    solutions = [solution, *extra.values()]
    display.chart(
        lambda look: radial_figure(
            solutions, labels, function, log=log, bare_sto=bare_sto, style=look
        ),
        "A Slater-type orbital (STO) has no nodes. The SCF orbital gets them by mixing in the "
        "inner STOs, as it must to stay orthogonal to the inner orbitals."
        if bare_sto
        else LEADS[function] + AREAS[log] * (function == "P2"),
    )
    messages.warn(refusals.values())
    messages.warn_about(*solutions)
