"""What the lessons assert, held against the engine and the pages they link to."""

from functools import cache

import numpy as np
import pytest
from driver import figures, text, trace, visit
from support import WEIGHTS, R, solve

import physics
from physics.accuracy.relativity import both
from physics.charges.screeners import share_sums
from physics.energies.level_order import misordered
from physics.methods import LIMIT
from screening_lab.teaching.lessons.index import COMPUTE
from screening_lab.teaching.lessons.text import load_lesson


@cache
def facts(name):
    return COMPUTE[name](solve).facts


def further(name):
    return visit(load_lesson(name).explore.removeprefix("./"))


def solved(name, method=LIMIT, **state):
    return solve(physics.atom(name, **state), method)


def test_ten_electrons():
    f = facts("isoelectronic")
    assert f["unbound"] == "N³⁻ and O²⁻"
    assert f["ratio"] > 3
    assert f["ratio"] == pytest.approx(f["z_eff"]["Al3+"] / f["z_eff"]["N3-"])
    assert np.ptp(list(f["sigma"].values())) < np.ptp(list(f["z_eff"].values())) / 8
    page = text(further("isoelectronic"))
    assert f"{f['peak']['Al3+']:.2f} Å (Al³⁺ 2p) to {f['peak']['N3-']:.2f} Å (N³⁻ 2p)" in page


def test_coefficients():
    f = facts("coefficients")
    assert [f["s"][label] for label in ("4s", "3p", "1s")] == pytest.approx(
        [0.35, 0.85, 1], abs=0.03
    )
    assert f["d"]["3p"] < 0.5
    assert f["peak"]["3p"] == pytest.approx(f["peak"]["3d"], rel=0.05)
    assert abs(f["sums"]["4s"] - f["slater"]["4s"]) < 0.3 < 4 < f["slater"]["3d"] - f["sums"]["3d"]
    page = text(further("coefficients"))
    assert f"For 4s the computed shares add up to {f['sums']['4s']:.2f}" in page
    assert f"largest miss is for 3d: it is screened 0.44 by 3s and {f['d']['3p']:.2f} by 3p" in page


def test_a_partner_is_inside_half_the_time_yet_screens_by_a_third():
    helium = solved("He", "minimal")
    chance = helium.orbitals["1s"].probability(R) * WEIGHTS
    assert chance @ helium.hidden_charge("1s", R)["1s"] == pytest.approx(0.5, abs=1e-4)
    assert facts("variation")["sigma"] == pytest.approx(helium.screening_shares().iloc[0, 0])


def test_trends():
    f = facts("trends")
    assert (np.diff([f["scf"][n] for n in ["Li", "Be", "B", "C", "N", "O", "F", "Ne"]]) > 0).all()
    assert (np.diff([f["radius"][n] for n in ["Ne", "Li", "Na", "K", "Rb", "Cs"]]) > 0).all()
    assert f["slater"]["Na"] == pytest.approx(f["slater"]["Cs"])
    assert f["binding"]["Cs"] < f["scf"]["Cs"] / 2
    app = further("trends")
    assert trace(app, "Minimal basis").y == pytest.approx([f["scf"][name] for name in f["slater"]])
    assert trace(app, "Slater's rules").y == pytest.approx(list(f["slater"].values()))


def test_penetration():
    f = facts("penetration")
    assert f["binding"]["2s"] > f["binding"]["2p"]
    assert f["inside"]["2s"] > 10 * f["inside"]["2p"]
    assert f["peak"]["2p"] < f["peak"]["2s"] and f["mean"]["2s"] < f["mean"]["2p"]
    assert f["z_eff_mean"]["2s"] > f["z_eff_mean"]["2p"] + 1
    assert f["z_eff"]["2s"] == pytest.approx(f["z_eff"]["2p"], abs=0.05)
    neon = solved("Ne")
    assert sum(neon.hidden_charge("2s", neon.orbitals["1s"].r_max).values()) < 1
    assert trace(further("penetration"), "2p, r<sub>max</sub>").x[0] == pytest.approx(
        f["peak"]["2p"]
    )


def test_ionisation():
    f = facts("ionisation")
    for values in (f["nist"], f["limit"]):
        assert [
            b for a, b in zip(values, list(values)[1:], strict=False) if values[b] < values[a]
        ] == ["B", "O", "Na", "Al", "S"]
    assert f["average"]["N"] < f["average"]["O"]
    assert f["level"]["2s"] < f["level"]["2p"]
    app = further("ionisation")
    assert trace(app, "Hartree-Fock").y == pytest.approx(list(f["limit"].values()))
    assert np.flatnonzero(np.diff(trace(app, "Slater's formula").y) < 0).tolist() == [
        7
    ]  # Ne to Na.


def test_iron():
    f = facts("iron")
    cost = f["cost"]
    assert f["level"]["3d"] < 2 * f["level"]["4s"]
    assert 0 < cost["3d7 4s1"] < cost["3d8"]
    assert cost["3d6 4s1"] < cost["3d5 4s2"] < f["arranged"] - 1 < f["frozen"]["3d"] - 2
    assert cost["3d6"] < cost["3d5 4s1"]
    atom, ion = solved("Fe"), solved("Fe", configuration="[Ar] 3d5 4s2")
    assert all(ion.orbitals[k].moment(1) < atom.orbitals[k].moment(1) for k in ("3d", "4s"))
    assert f["peak"]["4s"] > 3 * f["peak"]["3d"]
    assert misordered(solved("Fe", "minimal"), atom) == [("3d", "4s")]
    assert trace(further("iron"), "3d⁷ 4s¹ ⁵F, Hartree-Fock").y[0] == pytest.approx(cost["3d7 4s1"])


def test_chromium():
    f = facts("chromium")
    assert f["gap"] > 0 < f["average_gap"]
    assert f["gain"]["3d5 4s1"] - f["gain"]["3d4 4s2"] == pytest.approx(f["gap"] + f["average_gap"])
    assert (f["tungsten"], f["niobium"]) == ("5d⁴ 6s²", "4d⁴ 5s¹")
    assert f"picks the observed 3d⁵ 4s¹, {f['gap']:.2f} eV below 3d⁴ 4s²" in text(
        further("chromium")
    )


def test_contractions():
    f = facts("contractions")
    radius = f["radius"]
    assert f["per_d"] < f["per_f"] < 1
    assert radius["Hf"] == pytest.approx(radius["Zr"], rel=0.01)
    assert f["shrinkage"] == pytest.approx(f["growth"]["Ba"], abs=3)
    assert radius["Mg"] < radius["Al"] >= radius["Ga"]
    assert solved("Al").orbitals["3s"].r_max < solved("Mg").radius
    assert f["dirac"]["Hf"] / f["dirac"]["Zr"] < 0.95
    assert f["minimal"]["Ga"] > 1.1 * f["minimal"]["Al"]
    page = text(further("contractions"))
    assert all(f">{radius[name]:.3f}<" in page for name in ("Al", "Ga", "Zr", "Hf"))


def test_gold():
    f = facts("gold")
    assert f["plain"]["Au"] > f["plain"]["Ag"] > f["dirac"]["Ag"] > 1.1 * f["dirac"]["Au"]
    assert [*f["ionisation"], f["measured"]] == pytest.approx([5.92, 7.69, 9.23], abs=0.006)
    assert [f["gap"]["Ag"], f["gap"]["Au"]] == pytest.approx([7.2, 3.7], abs=0.05)
    # A lone 5d electron contracts, so the growth is the doing of the other shells.
    gold = both(physics.atom("Au"), solve)
    assert both(physics.atom("Au78+ 5d"), solve).ratio("5d") < 1 < gold.ratio("5d")
    assert share_sums(gold.dirac)["5d"] > share_sums(gold.without)["5d"]
    page = text(further("gold"))
    assert all(
        f">{f[model][name]:.3f}<" in page for model in ("plain", "dirac") for name in ("Ag", "Au")
    )


def test_variation():
    f = facts("variation")
    assert f["measured"] < f["limit"] < f["best"] < f["bare"] < f["screened"]
    assert f["bare"] == pytest.approx(-4 + 5 / 4)
    assert any("27/16" in note.text for note in figures(further("variation"))[0].layout.annotations)
