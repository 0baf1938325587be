"""One guided lesson: question, figure, prediction, explanation."""

from dataclasses import replace

import streamlit as st

from screening_lab.catalogue.units import ENERGIES, LENGTHS
from screening_lab.teaching.lessons.index import COMPUTE
from screening_lab.teaching.lessons.text import filled, load_lesson
from screening_lab.ui import controls, display, messages, progress, state


def show(name: str) -> None:
    lesson = load_lesson(name)
    result = progress.shared(
        ("lesson", name), "Solving the atoms of this lesson", 25, COMPUTE[name]
    )
    key = f"predict-{name}"
    guess = state.read(key, None, controls.one_of([*lesson.options]), str)

    words, picture = st.columns(2, gap="medium")
    with words:
        st.subheader(lesson.title, anchor=False)
        messages.prose(filled(lesson.question, result.facts))
        messages.prose(f"**Predict:** {lesson.prediction}")
        st.radio(
            "Your prediction",
            list(lesson.options),
            index=None,
            horizontal=True,
            format_func=lesson.options.__getitem__,
            label_visibility="collapsed",
            **controls.bound(key, guess, lambda new: state.change({key: new})),
        )
        if guess:
            st.markdown(
                ":green-badge[Right]" if guess == result.answer else ":orange-badge[Not quite]"
            )
            messages.prose(filled(lesson.explanation, result.facts))
            with st.container(horizontal=True, vertical_alignment="center"):
                controls.preset("Hide the answer", {key: None})
                messages.lead(f'<a class="link" href="{lesson.explore}">Take it further</a>')
        else:
            messages.note("Choose one, and the rest of the figure and the explanation appear.")
    with picture:
        length, energy = LENGTHS["angstrom"], ENERGIES[lesson.energy]  # As in the text.
        display.chart(
            lambda look: result.draw(bool(guess), replace(look, length=length, energy=energy)),
            lesson.figure,
            width=630,
        )
