"""`solve`, and the table that names the methods. Each is a function from an Atom to a Solution."""

from collections.abc import Callable, Iterable
from functools import partial

from physics.atoms import Atom, require_atom
from physics.errors import InputError, quoted, try_each
from physics.methods import (
    breene,
    dirac_fock,
    double_zeta,
    hartree,
    hartree_fock,
    minimal,
    published,
)
from physics.methods.by_rule import by_rule
from physics.methods.given_basis import in_basis
from physics.methods.repeated_terms import solve_occurrence
from physics.methods.roothaan import Progress
from physics.solution import Solution

# `solve_occurrence` sorts close repeats of a term. With fixed exponents they hardly shift, and more
# double-zeta runs would take too long.
_METHODS: dict[str, Callable[[Atom], Solution]] = {
    "slater": partial(by_rule, rule="slater"),
    "clementi": partial(by_rule, rule="clementi"),
    "published": published.published,
    "minimal": partial(solve_occurrence, run=minimal.minimal),
    "double-zeta": double_zeta.double_zeta,
    "breene": partial(solve_occurrence, run=breene.breene),
    "hartree": hartree.hartree,
    "hartree-fock": partial(solve_occurrence, run=hartree_fock.hartree_fock),
    "dirac-fock": dirac_fock.dirac_fock,
}

METHODS = tuple(_METHODS)
HARTREE_FOCK = "hartree-fock"
"""The method that the others without relativity approach."""
BEST_ESTIMATE = "best-estimate"
"""It gives total energies and no orbitals, and so is not in `METHODS`. See `physics.energies`."""

FORMULA = "slater-formula"
"""In place of a method: Slater's own formulas for size and energy, which have n* in place of n."""

Solver = Callable[[Atom, str], Solution]
"""`solve`, or a stand-in that remembers results or shows progress."""


def solve(
    atom: Atom,
    method: str | None = None,
    *,
    basis: Iterable[tuple[str, float]] | None = None,
    optimise: bool = False,
    progress: Progress | None = None,
) -> Solution:
    """Compute the orbitals and the energy of an atom, by a method or in a given basis.

    Args:
        atom: An atom or ion from `physics.atom`.
        method: One of `METHODS`. The default is 'minimal'.
        basis: In place of a method, Slater functions as (label, zeta) pairs with zeta in 1/bohr:
            [('1s', 1.45), ('1s', 2.91)].
        optimise: Whether to vary the exponents of `basis`, which otherwise stay fixed.
        progress: Called at each step of that with the energy, in hartree, and the exponents.

    Returns:
        The `Solution`, in hartree and bohr. Read its `warnings`.

    Raises:
        InputError: The method does not cover the atom.
        ConvergenceError: The calculation fails. It is a `NotBound` if an electron escapes.
    """
    require_atom(atom)
    if basis is not None:
        if method is not None:
            raise InputError("Give a method or a basis, not both.")
        return in_basis(atom, "basis", basis, optimise, progress)
    if optimise or progress:
        raise InputError("“optimise” and “progress” go with a basis.")
    return _METHODS[method_name("minimal" if method is None else method)](atom)


def hyphenated(typed: object) -> str:
    """A typed name in the form of our keys: 'Hartree Fock' is 'hartree-fock'."""
    return "-".join(str(typed).lower().replace("_", " ").replace("–", "-").split())


def method_name(typed: object) -> str:
    """The name in `METHODS`, from any case, with spaces for hyphens, or as HF, DF or DZ."""
    if hyphenated(typed) == BEST_ESTIMATE:
        raise InputError(
            "The best estimate gives total energies and no orbitals. It serves for ionisation "
            f"energies, electron affinities and rival configurations; here, use {HARTREE_FOCK}."
        )
    name = hyphenated(typed)
    name = {"hf": "hartree-fock", "df": "dirac-fock", "dz": "double-zeta"}.get(name, name)
    if name not in _METHODS:
        raise InputError(f"{quoted(typed)} is not a method. Use one of {', '.join(METHODS)}.")
    return name


def solve_each(atoms: Iterable[Atom], method: str, solver: Solver = solve) -> list[Solution]:
    """The solutions for those atoms that the method covers and converges for."""
    return list(try_each(lambda state: solver(state, method), atoms)[0].values())
