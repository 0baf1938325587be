"""Practice problems on Slater's rules, the same for everyone with the link."""

import secrets
from collections.abc import Sequence

import streamlit as st

from physics import InputError
from physics.practice.slater import (
    MAX_PROBLEMS,
    EnergyProblem,
    Problem,
    draw_problems,
    mark,
    with_energies,
)
from screening_lab.plotting.plot import file_stem
from screening_lab.teaching import blackboard
from screening_lab.teaching.worksheet import question, worksheet
from screening_lab.ui import controls, export_dialog, messages, session, state
from screening_lab.views.guide import slaters_rules


def show() -> None:
    with controls.row():
        seed = controls.text("seed", "Set (any word or number)", "1", width=190).strip()
        count = controls.whole_number("count", "Problems", 1, MAX_PROBLEMS, 8)
        formula = controls.switch("formula", "With the energy formula")
        st.button(
            "New set", on_click=lambda: state.change({"seed": str(1000 + secrets.randbelow(9000))})
        )
        drawn, stem = draw_problems(seed, count), file_stem(f"slater rules set {seed[:30]}")
        problems: Sequence[Problem | EnergyProblem] = (
            with_energies(drawn, seed) if formula else drawn
        )
        export_dialog.download(
            "Worksheet", f"{stem}.html", lambda: worksheet(problems, seed, answers=False)
        )
        export_dialog.download(
            "Answer key", f"{stem}-key.html", lambda: worksheet(problems, seed, answers=True)
        )
    messages.note(
        "Use Slater's rules. Everyone who opens this page's link gets the same problems; "
        "answers stay out of the link."
    )
    left, right = st.columns([3, 2], gap="medium")
    with right, st.expander("Slater's rules", expanded=True):
        slaters_rules()
    for place, problem in enumerate(problems, 1):
        kind = " energy" * isinstance(problem, EnergyProblem)
        with left, st.container(border=True):
            _problem(place, problem, f"answer {seed} {place}{kind}")


def _problem(place: int, problem: Problem | EnergyProblem, key: str) -> None:
    answers = session.scratch("answers", dict[str, str]())

    def answered(typed: str) -> None:
        answers[key] = typed
        state.keep()

    with st.container(horizontal=True, vertical_alignment="center"):
        messages.lead(f"<b>{place}.</b> {question(problem)}")
        typed = st.text_input(
            f"Answer to problem {place}",
            placeholder="Answer, then Enter",
            label_visibility="collapsed",
            width=170,
            **controls.bound(key, answers.get(key, ""), answered),
        )
    if not typed.strip():
        return
    try:
        verdict = mark(problem, typed)
    except InputError as refusal:
        messages.error(str(refusal))
        return
    if verdict.correct:
        st.success("Correct.", icon=":material/check:")
        return
    messages.warn([f"Not quite. {verdict.slip or _first_step(problem)}"])
    if answers.get(f"solution {key}"):
        _solution(problem)
    else:
        st.button("Show the solution", key=f"solution {key}", on_click=_reveal, args=(answers, key))


def _reveal(answers: dict[str, str], key: str) -> None:
    answers[f"solution {key}"] = "shown"
    state.keep()


def _first_step(problem: Problem | EnergyProblem) -> str:
    if isinstance(problem, EnergyProblem):
        return "Find the total energy of the atom and of its ion, each with its own screening."
    start = f"{problem.atom.pretty_name} is {problem.atom.configuration.pretty}"
    return f"{start}. Sort that into Slater's groups, and count the others in each."


def _solution(problem: Problem | EnergyProblem) -> None:
    messages.lead(f"{problem.atom.pretty_name} is {problem.atom.configuration.pretty}.")
    if isinstance(problem, EnergyProblem):
        messages.lead(blackboard.ionisation_in_brief(problem.atom, problem.ion))
    else:
        working = blackboard.latex(problem.atom, str(problem.shell), problem.contributions, 2)
        st.latex(working, width="content")
