"""What a user's program or link can see of the product, as plain data.

`released.json` is this file's output in a checkout of the released commit:
    PYTHONPATH=.:tests python tests/release/observe.py > tests/release/released.json
"""

import argparse
import base64
import contextlib
import inspect
import io
import json
import re
import tempfile
from pathlib import Path

import numpy as np
from driver import chosen, figures, text, visit
from support import solve

import physics
from screening_lab.cli import main
from screening_lab.cli.arguments import parser

LINKS = [
    *["", "?atom=Fe", "screening", "orbital-radii", "radial-functions", "periodic-table"],
    *["?atom=Ne&method=hartree-fock", "screening?method=hartree-fock", "screening?atom=Xe"],
    *[f"?show={quantity}" for quantity in ("z_eff", "zeta", "r_max")],
    *[f"screening?figure={figure}" for figure in ("1967", "prime", "all")],
    "screening?show=zeta&overlay=slater,clementi,printed&subshells=3d,4s&curves=observed",
    "orbital-radii?to=36&scale=linear&inset=off&length=pm",
    *[f"periodic-table?show={show}" for show in ("printed", "computed-empirical", "z_eff")],
    *[f"radial-functions?show={show}" for show in ("R", "P2", "density", "slice")],
    "radial-functions?atom=He",
    "radial-functions?atom=Na&orbitals=3s&sto=on&overlay=slater&scale=linear",
    "radial-functions?atom=Ag&show=slice&orbital=4d&shape=z2&zoom=4",
    *["rules", "rules?atom=Na", "rules?orbital=3d", "rules?view=across&show=energy"],
    *[f"rules?view={view}" for view in ("across", "terms", "try", "edit", "fit")],
    "rules?view=terms&atom=Si&ion=Ar4%2B",
    "rules?view=try&atom=He&zeta=1s:1.2&energy=eV",
    "rules?view=edit&rule=clementi&edits=3d.3d:0.3",
    *["basis-sets?atom=He", "basis-sets?view=edit&atom=He&basis=1s:1,1s:4"],
    *[f"basis-sets?atom=He&view={view}" for view in ("functions", "radii", "edit")],
    *["isoelectronic", "isoelectronic?atom=C&series=neutral&field=hartree&z=6-9"],
    *[f"isoelectronic?view={v}" for v in ("local", "scaled", "interpolation", "exchange")],
    "isoelectronic?view=interpolation&atom=K%2B&from=17&and=20",
    *["ionization", "ionization?view=terms", "ionization?view=terms&atom=C&relax=off"],
    "ionization?view=mixing&atom=O&config=[He] 2s2 2p3 3p1&term=3P&method=breene",
    *["lessons", "lessons?predict-trends=rises"],
    *[
        f"lessons?lesson={name}"
        for name in ("penetration", "iron", "variation", "isoelectronic", "contractions")
    ],
    *["papers", "papers?paper=clementi1962&table=1"],
    "?atom=Cr&filling=aufbau",
]
PRACTICE = ["lessons?lesson=practice", "lessons?lesson=practice&seed=monday&count=24"]
COMMANDS = [
    "solve Li",
    "solve Li --method hartree-fock",
    "solve Li --format csv",
    "solve Li --format json",
    "table H-He",
    "table H-He --format json",
    "table H-He --format latex",
    "figure radial-functions --atom Li",
    *[
        f"figure {name} --method clementi"
        for name in ("screening-1963", "screening-1967", "orbital-radii", "sigma-prime")
    ],
    "figure periodic-table --method clementi",
]


def arguments(function):
    return [
        [p.name, p.kind.name, None if p.default is p.empty else _default(p.default)]
        for p in inspect.signature(function).parameters.values()
        if not p.name.startswith("_")
    ]


def _default(value):
    return getattr(value, "__name__", None) or repr(value)


def functions():
    found = {name: getattr(physics, name) for name in physics.__all__}
    found |= {
        f"{owner.__name__}.{name}": member
        for owner in (physics.Atom, physics.Solution, physics.Orbital)
        for name, member in inspect.getmembers(owner, inspect.isfunction)
        if not name.startswith("_")
    }
    return {
        name: arguments(value)
        for name, value in found.items()
        if inspect.isfunction(value) or value is physics.Atom
    }


def results():
    carbon = physics.atom("C")
    solution, sigma = solve(carbon, "minimal"), physics.screening(carbon, "slater")
    excited = physics.atom("O", configuration="[He] 2s2 2p3 3p1", term="3P")
    comparison = physics.check_paper("clementi1962")[0]
    fit = physics.fit_rules("He-Kr", solver=solve)
    objects = {
        "atom": carbon,
        "configuration": carbon.configuration,
        "solution": solution,
        "orbital": solution.orbitals["2p"],
        "screening": sigma,
        "contribution": sigma.contributions["2p"][0],
        "mixing": physics.term_mixing(excited, solver=solve),
        "fit": fit,
        "comparison": comparison,
        "entry": comparison.entries[0],
    }
    frames = {
        "solution": solution.to_frame(),
        "ionisation_energies": physics.ionisation_energies("He", solver=solve),
        "term_levels": physics.term_levels(carbon, solver=solve),
        "fit": fit.errors,
        "comparison": comparison.to_frame(),
        "effective_charges": physics.effective_charges(solution.orbitals["2s"]),
    }
    return {
        "attributes": {k: [a for a in dir(v) if a[0] != "_"] for k, v in objects.items()},
        "columns": {name: list(frame) for name, frame in frames.items()},
    }


def flags(command=None, prefix=""):
    found = {}
    for action in (command or parser())._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, sub in action.choices.items():
                found |= flags(sub, f"{name} ")
            continue
        for flag in action.option_strings or [action.dest]:
            found[prefix + flag] = {"choices": list(action.choices or ()), "nargs": action.nargs}
    return found


def output(command):
    """The header of a table, or the keys of JSON."""
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()) as out:
        file = Path(folder, "figure.csv")
        assert main([*command.split(), *["-o", str(file)] * command.startswith("figure")]) == 0
        written = file.read_text(encoding="utf-8-sig") if file.exists() else out.getvalue()
    if "json" in command:
        data = json.loads(written)
        return [*data[0]] if isinstance(data, list) else [*data, *data["orbitals"][0]]
    if "latex" in command:
        return [next(line for line in written.splitlines() if " & " in line).count("&") + 1]
    lines = written.splitlines()
    return lines[3].split() if lines[1].startswith("E = ") else lines[0].split(",")


def plotted(link):
    """The state, and for each series of data the scale of its axes and the range of its numbers.

    Names and colours are left out, since wording and layout may change.
    """
    app = visit(link)
    series = []
    for figure in figures(app):
        for trace in (trace for trace in figure.data if trace.meta):
            if "table" in trace.meta:
                series.append(
                    {"axes": "table", "numbers": _span([*trace.meta["table"].values()][2])}
                )
                continue
            keys = [key for key in "xyz" if key in trace.meta and not trace.meta[key].get("names")]
            axes = [figure.layout[f"{k}axis{trace[f'{k}axis'][1:]}"].type for k in keys if k != "z"]
            numbers = [end for key in keys for end in _span(trace[key])]
            series.append({"axes": " ".join(axes), "numbers": numbers})
    picked = chosen(app)
    state = [
        str(picked.atom),
        picked.method,
        picked.style.length.symbol,
        picked.style.energy.symbol,
    ]
    return {"state": state, "ignored": app.session_state["visit"].ignored, "series": series}


def _span(values):
    if isinstance(values, dict):  # Plotly's binary form.
        values = np.frombuffer(base64.b64decode(values["bdata"]), values["dtype"])
    array = np.array(values, dtype=float)
    array = array[np.isfinite(array)]
    return [float(f"{end:.5g}") for end in (array.min(), array.max())] if array.size else []


def problems(link):
    return [
        list(found)
        for found in re.findall(r"an? (\d[spdf]) electron in (\S+) \(", text(visit(link)))
    ]


if __name__ == "__main__":
    record = {
        "names": {
            name: getattr(getattr(physics, name), "__module__", "") for name in physics.__all__
        },
        "methods": physics.METHODS,
        "functions": functions(),
        **results(),
        "flags": flags(),
        "outputs": {command: output(command) for command in COMMANDS},
        "links": {link: plotted(link) for link in LINKS},
        "practice": {link: problems(link) for link in PRACTICE},
    }
    sections = (
        f"{json.dumps(key)}: "
        + (
            "{\n"
            + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in part.items())
            + "\n}"
            if isinstance(part, dict)
            else json.dumps(part)
        )
        for key, part in record.items()
    )
    print("{\n" + ",\n".join(sections) + "\n}")
