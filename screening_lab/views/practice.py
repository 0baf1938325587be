"""Practice problems on Slater's rules, the same for everyone with the link."""

import secrets

import streamlit as st

from physics import InputError
from physics.rules.practice import MAX_PROBLEMS, Problem, draw_problems, mark
from screening_lab import blackboard
from screening_lab.export.worksheet import question, worksheet
from screening_lab.plotting.plot import file_stem
from screening_lab.ui import controls, export_dialog, messages, state


def show() -> None:
    with controls.row():
        seed = controls.text("seed", "Set (any word or number)", "1", width=190).strip()
        count = controls.whole_number("count", "Problems", 1, MAX_PROBLEMS, 8)
        st.button(
            "New set", on_click=lambda: state.change({"seed": str(1000 + secrets.randbelow(9000))})
        )
        problems, stem = draw_problems(seed, count), file_stem(f"slater rules set {seed[:30]}")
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
    for place, problem in enumerate(problems, 1):
        with st.container(border=True):
            _problem(place, problem, f"answer {seed} {place}")


def _problem(place: int, problem: Problem, key: str) -> None:
    answers = state.scratch("answers", dict[str, str]())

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
    messages.warn([f"Not quite. {verdict.slip or 'Compare your working with this.'}"])
    messages.lead(f"{problem.atom.pretty_name} is {problem.atom.configuration.pretty}.")
    st.latex(
        blackboard.latex(problem.atom, str(problem.shell), problem.contributions, 2),
        width="content",
    )
