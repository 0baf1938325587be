"""Lessons, worked solutions and worksheets."""

import re

import pytest
from driver import checked, figures, press, text, visit

import physics
from physics.atoms.configuration import parse_subshell
from physics.practice.slater import EnergyProblem, Problem, draw_problems, mark, with_energies
from screening_lab.teaching import blackboard
from screening_lab.teaching.lessons.text import LESSONS, load_lesson
from screening_lab.teaching.worksheet import worksheet

ANSWERS = dict(
    zip(
        LESSONS,
        ["more", "half", "rises", "2p", "lower", "3d", "d4", "same", "smaller", "high"],
        strict=True,
    )
)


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
    assert "not a number" in app.error[0].value
    assert not app.latex
    assert "**0.85**" in text(app)
    assert "2.85" in press(app, "Show the solution").latex[0].value


@pytest.mark.parametrize(
    ("name", "label", "typed", "slip"),
    [
        ("P", "3p", "5", "Z less the core"),
        ("Ga", "4p", "13", "Z less the core"),
        ("Zn", "4s", "2.85", "counted 3d as 1.00"),
        ("Sn", "5p", "4.15", "counted 4d as 1.00"),
    ],
)
def test_slips(name, label, typed, slip):
    assert slip in mark(Problem(physics.atom(name), parse_subshell(label)), typed).slip


def test_problems_on_the_energy_formula():
    oxygen = EnergyProblem(physics.atom("O"))
    assert [mark(oxygen, typed).correct for typed in ("14.17", "14,2", "14")] == [True, True, False]
    assert "hartree" in mark(oxygen, "0.52").slip
    assert "both totals" in mark(oxygen, "70.4").slip
    plain = draw_problems("monday", 24)
    mixed = with_energies(plain, "monday")
    assert mixed[::2] == plain[::2]
    assert len({problem.atom for problem in mixed[1::2]}) == 12
    assert with_energies(plain[:6], "monday") == mixed[:6]
    assert f"= {mixed[1].answer:.2f} eV" in worksheet(mixed, "monday", answers=True)
    app = visit("lessons?lesson=practice&seed=monday&formula=on")
    assert (
        app.text_input("lessons.answer monday 2 energy")
        .set_value(f"{mixed[1].answer:.1f}")
        .run()
        .success
    )


def test_the_worksheet_keeps_its_answers_for_the_key_and_the_seed_as_text():
    problems = draw_problems("1", 8)
    sheet, key = (worksheet(problems, "<script>{x}", answers=flag) for flag in (False, True))
    assert sheet.count("<li>") == key.count("<li>") == 8
    assert "= 3.25" in key
    assert "3.25" not in sheet
    assert "&lt;script&gt;{x}" in sheet
    assert "<script>" not in sheet + key
