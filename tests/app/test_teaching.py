"""Lessons, worked solutions and worksheets."""

import re

import pytest
from driver import checked, figures, text, visit
from support import solve

import physics
from physics.rules.practice import draw_problems
from screening_lab import blackboard
from screening_lab.export.worksheet import worksheet
from screening_lab.lessons.results import COMPUTE
from screening_lab.lessons.text import LESSONS, load_lesson

ANSWERS = dict(zip(LESSONS, ("rises", "2p", "3d", "high", "more", "same"), strict=True))


@pytest.mark.parametrize("name", LESSONS)
def test_a_lesson_explains_only_after_the_prediction(name):
    app = visit(f"lessons?lesson={name}")
    before = figures(app)[0]
    assert "The subtlety" not in text(app)
    checked(app.radio[0].set_value(ANSWERS[name]).run())
    assert "badge[Right]" in text(app)
    assert "The subtlety" in text(app)
    assert figures(app)[0] != before
    assert figures(visit(load_lesson(name).explore.removeprefix("./")))


@pytest.mark.parametrize("name", LESSONS)
def test_no_result_is_typed_into_a_lesson(name):
    lesson = load_lesson(name)
    assert not re.findall(r"\d\.\d", re.sub(r"\{[^}]*\}", "", lesson.question + lesson.explanation))


def test_the_words_of_the_lessons_match_their_numbers():
    trends, penetration, iron, variation, ten, contractions = (
        COMPUTE[n](solve).facts for n in LESSONS
    )
    assert trends["slater"]["Na"] == pytest.approx(trends["slater"]["Cs"])
    assert trends["binding"]["Cs"] < trends["scf"]["Cs"] / 2
    assert penetration["inside"]["2s"] > 10 * penetration["inside"]["2p"]
    assert penetration["z_eff"]["2s"] == pytest.approx(penetration["z_eff"]["2p"], abs=0.05)
    cost = iron["cost"]
    assert 0 < cost["3d7 4s1"] < cost["3d8"]
    assert cost["3d6 4s1"] < cost["3d5 4s2"]
    assert cost["3d6"] < cost["3d5 4s1"]
    assert variation["measured"] < variation["limit"] < variation["best"] < variation["bare"]
    assert ten["unbound"] == "N³⁻ and O²⁻"
    assert ten["ratio"] > 3
    assert contractions["per_d"] < contractions["per_f"] < 1
    assert contractions["radius"]["Ga"] <= contractions["radius"]["Al"]


@pytest.mark.parametrize(("rule", "last", "digits"), [("slater", 118, 2), ("clementi", 36, 4)])
def test_each_worked_solution_sums_to_its_sigma(rule, last, digits):
    for z in range(1, last + 1):
        atom = physics.atom(z)
        sigmas = physics.screening(atom, rule)
        for label, parts in sigmas.contributions.items():
            board = blackboard.latex(atom, label, parts, digits)
            *lines, sigma, z_eff = map(float, re.findall(r"& = & (-?[\d.]+)", board))
            assert (sum(lines), sigma, z - z_eff) == pytest.approx([sigmas[label]] * 3, abs=1e-9)
            for count, each, product in re.findall(
                r"(\d+) \\times \(?(-?[\d.]+)\)? & = & (-?[\d.]+)", board
            ):
                assert int(count) * float(each) == pytest.approx(float(product))


def test_practice():
    app = visit("lessons?lesson=practice&seed=1&count=3")
    answers = [box for box in app.text_input if box.label.startswith("Answer")]
    for box, typed in zip(answers, ("3,25", "2.50", "three"), strict=True):
        box.set_value(typed)
    checked(app.run())
    assert len(app.success) == 1
    assert "counted the electron itself" in app.warning[0].value
    assert "2.85" in app.latex[0].value
    assert "not a number" in app.error[0].value


def test_the_worksheet_keeps_its_answers_for_the_key_and_the_seed_as_text():
    problems = draw_problems("1", 8)
    sheet, key = (worksheet(problems, "<script>{x}", answers=flag) for flag in (False, True))
    assert sheet.count("<li>") == key.count("<li>") == 8
    assert "= 3.25" in key
    assert "3.25" not in sheet
    assert "&lt;script&gt;{x}" in sheet
    assert "<script>" not in sheet + key
