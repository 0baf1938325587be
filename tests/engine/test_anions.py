"""Which singly charged anions are bound. These take the iteration's last resort."""

import pytest

import physics
from physics.methods import solve_each

CLOSED_SHELLS = {2, 4, 10, 12, 18, 20, 30, 36, 38, 48, 54}


def bound(zs, method):
    return {each.atom.z for each in solve_each((physics.atom(z, charge=-1) for z in zs), method)}


def test_dirac_fock_holds_a_weakly_bound_anion_and_refuses_an_unbound_one():
    assert physics.solve(physics.atom("Cr-"), "df").energy == pytest.approx(-1049.5971868, abs=1e-6)
    with pytest.raises(physics.ConvergenceError, match="4p is not below zero"):
        physics.solve(physics.atom("Zn-"), "df")


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "also"), [("hartree-fock", set()), ("dirac-fock", {39})])
def test_the_unbound_anions_up_to_xenon(method, also):
    zs = set(range(1, 55))
    assert zs - bound(zs, method) == CLOSED_SHELLS | also
