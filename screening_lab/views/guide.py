"""The Guide: course questions, the rules in full, the measures of screening, and the glossary."""

import streamlit as st

import physics
from physics.charges.screeners import share_sums
from physics.methods import LIMIT
from physics.rules.clementi import CLEMENTI, CONSTANT
from screening_lab.catalogue import pages
from screening_lab.catalogue.citations import PAPERS
from screening_lab.catalogue.quantities import SIGMA_MEAN
from screening_lab.compute import cache
from screening_lab.export.tables import Columns, Table
from screening_lab.paths import asset
from screening_lab.teaching import guide
from screening_lab.ui import display, messages
from screening_lab.ui.picker import Selection
from screening_lab.views.practice import show_recipe


def questions(_: Selection) -> None:
    topics = dict.fromkeys(question.topic for question in guide.questions())
    st.html(
        guide.question_lists({t: [q for q in guide.questions() if q.topic == t] for t in topics})
    )


def _clementis_rule(label: str) -> str:
    terms = []
    for source, value in CLEMENTI[label].items():
        count = f"N({source.replace(' ', ', ')})"
        count = (
            ""
            if source == CONSTANT
            else f" [{count} − 1]"
            if label in source.split()
            else f" {count}"
        )
        terms.append(f"{'+' if value > 0 else '−'} {abs(value):g}{count}")
    terms[0] = f"σ({label}) = {terms[0].removeprefix('+ ')}"
    return '<p class="formula">' + " ".join(f"<span>{term}</span>" for term in terms) + "</p>"


def rules(_: Selection) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        messages.heading("Slater's rules")
        show_recipe("slater", "formula")
        messages.note(f"{PAPERS['slater1930']}.")
    with right:
        messages.heading("Clementi and Raimondi's rules")
        messages.lead(
            "N(…) is the number of electrons in those subshells. The rules are a fit to the "
            "minimal-basis SCF of the neutral atoms from He to Kr, so a single term need not be "
            "the screening by its electrons."
        )
        st.html("".join(map(_clementis_rule, CLEMENTI)))
        messages.note(f"{PAPERS['clementi1963']}.")
    example = pages.address("rules", atom="Fe", orbital="4s")
    messages.lead(f'<a class="link" href="{example}">See both worked out for iron</a>')


def measures(_: Selection) -> None:
    messages.lead(
        "The charge that an electron feels changes with its distance from the nucleus, so any one "
        "σ is a summary, and there is more than one way to make it. <b>For homework, use Slater's "
        f"rules. To compare real atoms, use {SIGMA_MEAN}.</b> Compare numbers of one kind only."
    )
    messages.prose(asset("measures.md"))
    ions = [physics.atom(name) for name in ("Ne", "Fe16+", "Fe")]
    states = [physics.atom("Fe", configuration="2s"), *ions]
    limits = [cache.solve(state, LIMIT) for state in states]
    columns: Columns = {
        "A 2s electron in": [f"{states[0].pretty_name}, alone", *(ion.pretty_name for ion in ions)],
        "Slater's σ": [physics.screening(state, "slater")["2s"] for state in states],
        "σ, minimal basis": [
            None,
            *(cache.solve(ion, "minimal").orbitals["2s"].sigma for ion in ions),
        ],
        "σ′": [limit.orbitals["2s"].sigma_prime for limit in limits],
        SIGMA_MEAN: [limit.orbitals["2s"].sigma_mean for limit in limits],
        "Sum of the shares": [share_sums(limit)["2s"] for limit in limits],
    }
    messages.lead(
        "The exponent and the peak compare an orbital with a function that has no nodes, so they "
        "count part of its shape as screening, and that part grows with Z. Below, σ′ finds "
        "screening where there is no other electron, and Ne and Fe¹⁶⁺ have the same ten electrons. "
        "The last three columns are by Hartree-Fock."
    )
    display.table(Table("measures of screening 2s", columns, 2))


def glossary(_: Selection) -> None:
    st.html(guide.definitions(list(guide.glossary())))
