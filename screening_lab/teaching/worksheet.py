"""A practice set as a page to print, and its answer key."""

import html
from collections.abc import Sequence

from physics.atoms.elements import element
from physics.practice.slater import EnergyProblem, Problem
from screening_lab.catalogue.quantities import Z_EFF
from screening_lab.paths import asset
from screening_lab.teaching import blackboard


def question(problem: Problem | EnergyProblem) -> str:
    """As a label. An ion's configuration is not given, since finding it is part of the problem."""
    atom = problem.atom
    about = f"{element(atom.z).name}, Z = {atom.z}"
    if isinstance(problem, EnergyProblem):
        return f"By Slater's formula, how many eV does it take to ionise {atom.symbol} ({about})?"
    return f"What is {Z_EFF} for a {problem.shell} electron in {atom.pretty_name} ({about})?"


def worksheet(problems: Sequence[Problem | EnergyProblem], seed: str, *, answers: bool) -> str:
    def item(problem: Problem | EnergyProblem) -> str:
        if not answers:
            blank = "________ eV" if isinstance(problem, EnergyProblem) else f"{Z_EFF} = ________"
            return f'<li>{question(problem)}<div class="room">{blank}</div></li>'
        if isinstance(problem, EnergyProblem):
            working = blackboard.ionisation_in_brief(problem.atom, problem.ion)
        else:
            working = blackboard.in_brief(problem.atom, problem.contributions)
        return (
            f"<li>{question(problem)}<p>{problem.atom.configuration.pretty}<br>{working}</p></li>"
        )

    return asset("worksheet.html").format(
        title="Slater's rules: " + ("answer key" if answers else "worksheet"),
        seed=html.escape(seed),
        name="" if answers else "Name: ______________________________",
        problems="\n".join(map(item, problems)),
    )
