"""Any Slater basis."""

import numpy as np
import pytest
from support import R, solve

import physics
from physics.orbitals.sto import sto

HELIUM, NEON = physics.atom("He"), physics.atom("Ne")


def test_the_minimal_exponents_give_the_minimal_solution_in_any_order():
    minimal = solve(physics.atom("Si"), "minimal")
    again = physics.solve(minimal.atom, basis=[*reversed(minimal.basis), ("3d", 1.0)])
    assert again.energy == pytest.approx(minimal.energy, abs=1e-8)
    assert again.orbitals["3p"].zeta == minimal.orbitals["3p"].zeta


def test_coefficients_rebuild_the_orbital():
    solution = solve(NEON, "double-zeta")
    orbital = solution.orbitals["2s"]
    functions = [sto(int(label[0]), zeta, R) for label, zeta in solution.basis if label[1] == "s"]
    assert np.array(orbital.coefficients) @ functions == pytest.approx(orbital.radial(R), abs=1e-12)
    assert orbital.zeta is None


def test_optimising_reports_its_way_down():
    energies = []
    best = physics.solve(
        HELIUM,
        basis=[("1s", 1.0), ("1s", 4.0)],
        optimise=True,
        progress=lambda e, _: energies.append(e),
    )
    assert len(energies) > 3
    assert (np.diff(energies) < 1e-8).all()
    assert 0 < best.energy - solve(HELIUM, "hartree-fock").energy < 1e-5


def test_thirty_functions_reach_the_limit():
    basis = [("1s", 0.02 * 1.45**k) for k in range(30)]
    assert physics.solve(HELIUM, basis=basis).energy == pytest.approx(-2.8616800, abs=1e-7)


@pytest.mark.parametrize(
    ("basis", "cause"),
    [
        ([("1s", 9.6), ("2p", 2.9)], "2s orbital needs at least 2"),
        ([("1s", 9.6), ("2s", 2.9)], "2p orbital needs"),
        (
            [("1s", 9.6), ("2s", 2.9), ("2s", 2.900001), ("2p", 2.9)],
            r"dependent.*2s \(ζ = 2.900001",
        ),
        ([("1s", 1.1**k) for k in range(31)], "limit is 30"),
        ([("1s", -1.0)], "from 0.01 to 1000"),
        ([("1s", float("nan"))], "from 0.01 to 1000"),
        ([("1s", "1.7")], "must be a number"),
        ([("1p", 1.0)], "no 1p"),
        (["1s"], "not a .label, exponent. pair"),
        ([], "needs at least"),
        ("1s", "list of"),
    ],
)
def test_a_bad_basis_is_refused_by_name(basis, cause):
    with pytest.raises(physics.InputError, match=cause):
        physics.solve(NEON, basis=basis)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"atom": NEON, "method": "dft"}, "not a method"),
        ({"atom": NEON, "method": "minimal", "basis": [("1s", 1.0)]}, "not both"),
        ({"atom": "Ne"}, "physics.atom"),
        ({"atom": physics.atom("Fe2+"), "method": "published"}, "neutral atoms"),
        ({"atom": physics.atom("Cr"), "method": "published"}, "3d⁴ 4s²"),
        ({"atom": physics.atom("Rb"), "method": "breene"}, "limited to n = 4"),
    ],
)
def test_requests_out_of_scope(arguments, cause):
    with pytest.raises(physics.InputError, match=cause):
        physics.solve(**arguments)
