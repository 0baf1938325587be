"""Time our methods beside the released commit and PySCF's atomic Hartree-Fock, on one thread.

python -m benchmarks.speed [--ratios] [--radon]
"""

import screening_lab  # noqa: F401  (first, so that BLAS starts with one thread)

# isort: split
import argparse
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib.util import find_spec

import physics
from benchmarks import released
from physics.survey import neutral_atoms

LIMIT = "hartree-fock"

_IMPORT = (
    "import time, numpy, scipy, pandas; start = time.perf_counter(); import physics; "
    "print(time.perf_counter() - start)"
)


def seconds(task: Callable[[], object], repeats: int) -> list[float]:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    return times


def line(what: str, times: list[float], error: float | None = None) -> None:
    above = "" if error is None else f"{error:12.1e}"
    print(
        f"{what:34}{1000 * statistics.median(times):11.1f}{1000 * min(times):11.1f}{above}",
        flush=True,
    )


def pyscf_energy(atom: physics.Atom) -> float:
    """In dyall-v3z, cut to the occupied l."""
    from pyscf import gto, lib
    from pyscf.scf import atom_hf

    lib.num_threads(1)
    highest = max(shell.l for shell in atom.configuration.subshells)
    basis = [shell for shell in gto.basis.load("dyall-v3z", atom.symbol) if shell[0] <= highest]
    molecule = gto.M(atom=f"{atom.symbol} 0 0 0", basis={atom.symbol: basis}, verbose=0)
    return float(atom_hf.AtomSphAverageRHF(molecule).kernel())


def beside_pyscf(atom: physics.Atom, limit: float) -> None:
    """Ours is timed again just before and after, since a shared machine's speed drifts."""
    ours = partial(physics.solve, atom, LIMIT)
    energies: list[float] = []
    before = seconds(ours, 15)
    theirs = seconds(lambda: energies.append(pyscf_energy(atom)), 1 if atom.z > 54 else 3)
    ratio = statistics.median(theirs) / statistics.median(before + seconds(ours, 15))
    line(f"{atom.name} PySCF, dyall-v3z", theirs, energies[0] - limit)
    print(f"{'':4}our limit is {ratio:.0f} times faster")


def whole_table(method: str) -> None:
    for atom in neutral_atoms(86, first=2):
        physics.solve(atom, method)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--radon", action="store_true", help="also run PySCF for Rn: minutes")
    parser.add_argument("--ratios", action="store_true", help="stop after the ratios for Rn")
    options = parser.parse_args()
    print(f"{platform.platform()}, Python {platform.python_version()}, one thread")
    released.report()
    if options.ratios:
        return
    print(f"{'':34}{'median ms':>11}{'best ms':>11}{'E - limit':>12}")
    for symbol in ("Ne", "Xe", "Rn"):
        atom = physics.atom(symbol)
        limit = physics.solve(atom, LIMIT).energy
        for method in ("slater", "minimal", "double-zeta", LIMIT):
            error = physics.solve(atom, method).energy - limit
            times = seconds(
                partial(physics.solve, atom, method), 3 if method == "double-zeta" else 31
            )
            line(f"{symbol} {method}", times, error)
        line(f"{symbol} dirac-fock", seconds(partial(physics.solve, atom, "dirac-fock"), 15))
        if not find_spec("pyscf"):
            print(f'{"":4}PySCF is not installed: pip install ".[bench]"')
        elif symbol != "Rn" or options.radon:
            beside_pyscf(atom, limit)
    for method in ("minimal", LIMIT, "dirac-fock"):
        line(f"He to Rn, {method}", seconds(partial(whole_table, method), 5))
    imports = [float(subprocess.check_output([sys.executable, "-c", _IMPORT])) for _ in range(7)]
    line("import physics, after the rest", imports)


if __name__ == "__main__":
    main()
