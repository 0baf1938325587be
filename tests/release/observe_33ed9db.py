"""What commit 33ed9db added for a user's program or link to see, as plain data.

`released_33ed9db.json` is this file's output in a checkout of that commit:
    PYTHONPATH=.:tests python tests/release/observe_33ed9db.py
"""

import contextlib
import io
import json
import re

from driver import text, visit
from release import observe
from support import solve

import physics
from screening_lab.cli import main

LINKS = [
    *["compare", "compare?view=configurations", "trends?atoms=Li-Ne", "trends?view=table"],
    "?atom=Ne&orbital=2s&method=hartree-fock&present=on",
    *[f"?atom=Na&show={show}" for show in ("sigma_mean", "z_eff_mean")],
    "?atom=Na&method=dirac-fock&length=pm&energy=eV",
    "compare?view=states&atoms=H 3s,H 3p&orbital=density&log=off",
    "compare?atoms=Na,Na%2B,F-&orbital=2p&method=minimal&length=bohr",
    "compare?view=configurations&atom=Cr&method=minimal",
    "trends?view=chart&atoms=He-B&charge=1&formula=on&overlay=minimal&energy=hartree",
    "trends?show=radius&atoms=group 2&charge=2",
    *[
        f"trends?show={show}&atoms=period 2"
        for show in ("z_eff", "z_eff_mean", "electronegativity", "allred_rochow", "orbital_energy")
    ],
    "trends?atoms=Cu,Ag&method=dirac-fock",
    "trends?view=table&atoms=Li-C&show=r_max&method=hartree-fock",
    *[f"guide?view={view}" for view in ("questions", "rules", "measures", "glossary")],
    *[
        f"periodic-table?show={show}"
        for show in (
            *("hartree-fock", "hartree-fock-printed", "z_eff_mean", "ionisation"),
            *("nist", "electronegativity", "pauling", "empirical"),
        )
    ],
    "periodic-table?show=computed&mark=off&curves=observed&method=clementi",
    "radial-functions?atom=Ag&show=3d&orbital=4d&shape=z2&cut=on&share=80&whole=on",
    "radial-functions?atom=Gd&show=slice",
    "screening?show=z_eff_mean&mark=off",
    "screening?method=dirac-fock",
    *["relativity", "relativity?view=distributions&atom=Cu&with=K&orbitals=4s"],
    "relativity?view=across&to=86",
    "rules?atom=Fe&view=origin&screened=4s&by=3d",
    "rules?atom=O&view=energy&remove=2s",
    "rules?view=worked&atom=F&orbital=2p&incoming=on",
    "ionization?view=ionisation&atom=Al&method=dirac-fock&overlay=slater&energy=eV",
    "basis-sets?atom=He&view=radii&whole=off",
    *[f"lessons?lesson={name}" for name in ("coefficients", "ionisation", "chromium", "gold")],
    "lessons?lesson=chromium&predict-chromium=d4",
]
PRACTICE = ["lessons?lesson=practice&seed=monday&count=12&formula=on"]
COMMANDS = [
    "solve Li --mean",
    "solve Li --method dirac-fock --format csv --mean",
    "solve Li --method dirac-fock --format json",
    "table H-He --mean",
    "table H-He --format json",
    "table H-Li --wide",
    "table H-Li --wide --quantity r_max --method hartree-fock",
    "table H-Li --wide --format latex",
    "figure screening-1963 --method clementi --mean",
    "figure compare",
    "figure compare --atoms Li Li+ --orbitals density --length pm",
    "figure trend --atoms Li-C",
    "figure trend --atoms Li-C --charge 1 --overlay slater-formula --energy hartree",
    *[
        f"figure trend --atoms Li-C --property {name}"
        for name in (
            *("radius", "z_eff", "z_eff_mean"),
            *("electronegativity", "allred_rochow", "orbital_energy"),
        )
    ],
]


def results():
    carbon = physics.atom("C")
    solution = solve(carbon, "dirac-fock")
    surface = physics.orbital_surface(solution.orbitals["2p"])
    objects = {"spinor": solution.spinors["2p3/2"], "surface": surface, "mesh": surface.positive}
    frames = {
        "solution with means": solution.to_frame(mean=True),
        "screening_shares": solution.screening_shares(),
        "trend": physics.trend("radius", ["C"], solver=solve),
        "trend with details": physics.trend("radius", ["C"], details=True, solver=solve),
        "rank_configurations": physics.rank_configurations(carbon, solver=solve),
        "textbook_table": physics.textbook_table(["Li", "C+"], solver=solve),
    }
    earlier = observe.results()
    return {
        "attributes": earlier["attributes"]
        | {k: [a for a in dir(v) if a[0] != "_"] for k, v in objects.items()},
        "columns": earlier["columns"] | {name: list(frame) for name, frame in frames.items()},
    }


def plotted(link):
    """Rival configurations are pinned for the link's own method, whose five levels come first."""
    found = observe.plotted(link)
    return found | {"series": found["series"][:5]} if "view=configurations" in link else found


def problems(link):
    """The species of each problem, in order."""
    return re.findall(r"\(([a-z]+), Z = \d+\)", text(visit(link)))


def version():
    with contextlib.redirect_stdout(io.StringIO()) as out:
        main(["solve", "H", "--format", "json"])
    return json.loads(out.getvalue())["version"]


if __name__ == "__main__":
    record = {
        "version": version(),
        "names": {
            name: getattr(getattr(physics, name), "__module__", "") for name in physics.__all__
        },
        "methods": physics.METHODS,
        "functions": observe.functions(),
        **results(),
        "flags": observe.flags(),
        "outputs": {command: observe.output(command) for command in COMMANDS},
        "links": {link: plotted(link) for link in LINKS},
        "practice": {link: problems(link) for link in PRACTICE},
    }

    def section(part):
        if not isinstance(part, dict):
            return json.dumps(part)
        entries = (f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in part.items())
        return "{\n" + ",\n".join(entries) + "\n}"

    print("{\n" + ",\n".join(f"{json.dumps(k)}: {section(v)}" for k, v in record.items()) + "\n}")
