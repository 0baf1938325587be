"""Radial functions with their nodes, and slices through real orbitals."""

from physics.real_orbitals import HARMONICS
from screening_lab import cache
from screening_lab.figures.radial import FUNCTIONS, radial_figure, real_orbital_name, slice_figure
from screening_lab.methods import CHOICES
from screening_lab.ui import controls, display, messages, shell

LEADS = {
    "P": (
        "An orbital has n − l − 1 radial nodes. They keep it orthogonal to the lower orbitals of "
        "its l, and its small inner lobes reach inside their screening."
    ),
    "R": "R(r) is the wavefunction itself. Only s orbitals are non-zero at the nucleus.",
    "P2": "P(r)² is the chance of finding the electron at distance r.",
    "density": "The total shows the shells as humps. The thin curves are each subshell's share.",
}
AREAS = {
    False: " The area under each curve is one electron.",
    True: " The logarithmic axis stretches the inner lobes, so compare areas on a linear one.",
}

chosen, heading = shell.start("Radial functions")
with heading:
    function = controls.choice("show", "Function", FUNCTIONS | {"slice": "Slice"}, hide_label=True)
solution = cache.solve(chosen.atom, chosen.method)
every = list(solution.orbitals)

if function == "slice":
    with heading:
        with_most_nodes = max(
            every,
            key=lambda label: (
                solution.orbitals[label].l > 0,
                solution.orbitals[label].subshell.nodes,
            ),
        )
        label = controls.select("orbital", "Orbital", every, with_most_nodes, hide_label=True)
        shapes = {
            key: real_orbital_name(label, key) for key in HARMONICS[solution.orbitals[label].l]
        }
        shape = controls.choice("shape", "Real orbital", shapes, hide_label=True)
        zoom = controls.choice("zoom", "Zoom", {"1": "×1", "4": "×4", "16": "×16"}, hide_label=True)
    display.chart(
        lambda look: slice_figure(solution, label, shape, float(zoom), look),
        "The colour is the sign of ψ. It flips across each radial node (a circle) and each angular "
        "node (straight lines), n − 1 in all. Zoom in for the inner ones.",
        container="square",
        width=600,
    )
    messages.warn_about(solution)
else:
    with heading:
        scales = {"log": "Log r", "linear": "Linear r"}
        log = (
            controls.choice(
                "scale", "Scale", scales, "log" if len(every) > 2 else "linear", hide_label=True
            )
            == "log"
        )
        bare_sto = function != "density" and controls.switch("sto", "Nodeless STO")
        with controls.more("Compare methods"):
            others = {key: name for key, name in CHOICES.items() if key != chosen.method}
            overlaid = controls.several("overlay", "Overlay", others)
    outer = every if len(every) <= 5 or function == "density" else every[-4:]
    labels = controls.several("orbitals", "Orbitals", every, outer, hide_label=True) or every
    extra, refusals = cache.solve_all(chosen.atom, overlaid)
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
