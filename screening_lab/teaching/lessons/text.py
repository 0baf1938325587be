"""Reads a lesson from assets/lessons/: TOML between '+++' lines, then the explanation in Markdown.

Braces in the text are filled from the facts that the lesson computes, as by `str.format`.
"""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from screening_lab.paths import asset
from screening_lab.text import true_minus

LESSONS = (
    *("isoelectronic", "coefficients", "trends", "penetration", "ionisation"),
    *("iron", "chromium", "contractions", "gold", "variation"),
)
"""From the one that needs least."""


@dataclass(frozen=True)
class Lesson:
    tab: str
    title: str
    question: str
    prediction: str
    options: Mapping[str, str]
    figure: str
    """A line under the figure."""
    explore: str
    """A link to a page that takes the idea further."""
    explanation: str
    energy: str = "eV"
    """The unit that the text uses, and so the figure too."""


@cache
def load_lesson(name: str) -> Lesson:
    _, header, explanation = asset(f"lessons/{name}.md").split("+++")
    return Lesson(**tomllib.loads(header), explanation=explanation.strip())


def filled(text: str, facts: Mapping[str, object]) -> str:
    text = true_minus(text.format_map(facts))
    return re.sub(r"(?<=[0-9])\s(?=%|Å|eV|hartree)", "\N{NO-BREAK SPACE}", text)
