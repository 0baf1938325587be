"""What marking an answer gives."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Verdict:
    correct: bool
    slip: str = ""
    """The likely mistake, if one leads to exactly this answer."""
