"""What the lessons and captions assert, held against the engine and the pages they link to."""

from functools import cache

import numpy as np
import pytest
from driver import figures, text, trace, visit
from support import WEIGHTS, R, solve

import physics
from physics.accuracy.relativity import both
from physics.charges.screeners import outer_test, share_sums
from physics.energies.level_order import misordered
from physics.methods import LIMIT
from screening_lab.figures.felt import felt_figure
from screening_lab.figures.sources import states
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


def test_outer_electrons_screen_irons_2s_far_less_than_the_rule_says():
    test = outer_test(physics.atom("Fe"), "2s", solve)
    falls = [test.fall(key) for key in ("slater", "clementi", "sigma", "sigma_prime", "sigma_mean")]
    assert (test.removed, falls) == (16, pytest.approx([0, 3.30, 0.54, 0.12, 0.35], abs=0.0051))
    page = text(visit("rules?atom=Fe&orbital=2s"))
    assert "16 \\times 0.2062" in page
    assert "falls by 0.54. So that term is mostly not screening" in page
    assert "mostly not" not in text(visit("rules?atom=Fe&orbital=3p"))
    assert outer_test(physics.atom("Fe"), "4s", solve) is None
    entries = physics.check_paper("clementi1963", solver=solve)[-1].entries
    assert all(0 < entry.computed < float(entry.printed) / 4 for entry in entries)


def test_the_captions_of_the_screening_curves():
    neon, krypton = ({m: solved(n, m).orbitals for m in ("minimal", LIMIT)} for n in ("Ne", "Kr"))
    rise = krypton["minimal"]["2s"].sigma - neon["minimal"]["2s"].sigma
    assert outer_test(physics.atom("Kr"), "2s", solve).fall("sigma") < rise / 4
    for label in ("2s", "2p"):
        assert 0 < krypton[LIMIT][label].sigma_mean - neon[LIMIT][label].sigma_mean < 0.03 * 26
    assert all(
        atom[LIMIT]["2s"].sigma_mean < atom[LIMIT]["2p"].sigma_mean for atom in (neon, krypton)
    )
    gains = [
        solved("Zn", "minimal").orbitals[k].z_eff - solved("Ca", "minimal").orbitals[k].z_eff
        for k in ("1s", "2s", "2p", "4s")
    ]
    assert min(gains[:3]) > 7.5 > 2 > gains[3]


@pytest.mark.parametrize("name", ["He", "Ne", "Ar"])
def test_the_captions_of_the_bases(name):
    limit = solved(name)
    label = list(limit.orbitals)[-1]
    one, two = (
        np.abs(solved(name, m).orbitals[label].radial(R) - limit.orbitals[label].radial(R)).max()
        for m in ("minimal", "double-zeta")
    )
    assert two < one / 2
    assert (
        abs(solved(name, "minimal").orbitals[label].r_max / limit.orbitals[label].r_max - 1) > 0.02
    )
    assert (np.diff(physics.local_charge(limit.orbitals[label], np.linspace(0, 3, 30))) < 0).all()


def test_slaters_exponents_cost_ever_more_from_sodium_on():
    cost = [solved(z, "slater").energy - solved(z, "minimal").energy for z in range(2, 20)]
    assert max(cost[:9]) < 0.02
    assert (np.diff(cost[8:]) > 0.02).all()


def test_the_pages_own_up_to_the_minimal_basis():
    assert "have 3d above 4s, but Hartree-Fock has the opposite order" in text(visit("?atom=Fe"))
    assert "opposite order" not in text(visit("?atom=Fe&method=hartree-fock")) + text(
        visit("?atom=Ne")
    )
    assert "That is the artefact" in text(visit("periodic-table?atom=La&filling=aufbau"))
    charges = text(visit("periodic-table?show=z_eff"))
    assert "= 5.44 for 4s" in charges and "set by" not in charges
    assert "too low" not in text(visit("?atom=H&config=3s"))


def test_term_and_charge_share_one_scale():
    layout = figures(visit("rules?view=terms"))[0].layout
    assert layout.yaxis.range == layout.yaxis2.range


def test_a_trend_of_charges_states_its_ends():
    page = visit("trends?show=z_eff&atoms=period 2&method=slater")
    assert "Slater's rules: from 1.30 in Li to 5.85 in Ne." in text(page).replace("&#x27;", "'")


@pytest.mark.parametrize(("filling", "small"), [("observed", True), ("aufbau", False)])
def test_palladiums_size_is_explained_where_it_stands_out(filling, small):
    assert ("no 5s electron" in text(visit(f"periodic-table?curves={filling}"))) == small


def test_no_caption_gives_dirac_fock_a_term():
    assert "term" not in states("observed", ["dirac-fock"])
    assert "ground terms" in states("observed", [LIMIT, "dirac-fock"])


@pytest.mark.parametrize("method", [LIMIT, "dirac-fock"])
def test_the_lobe_that_reaches_in_is_an_inner_one(method):
    gold = solved("Au", method)
    (note,) = (a for a in felt_figure(gold, "6s").layout.annotations if "reaches in" in a.text)
    assert 10**note.x < gold.orbitals["6s"].nodes[-1]


def test_only_sigma_prime_takes_relativity_for_negative_screening():
    inner = solved("Kr", "dirac-fock").orbitals["1s"]
    assert inner.sigma_prime < 0 < inner.sigma_mean
    assert min(trace(visit("screening?method=dirac-fock"), "1s, Dirac-Fock").y) > -1e-3
    assert "below zero" in text(visit("screening?method=dirac-fock&show=sigma_prime"))
