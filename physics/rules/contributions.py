"""The terms that a screening rule adds up."""

from collections.abc import Iterable
from dataclasses import dataclass

from physics.atoms.configuration import Configuration, Subshell


@dataclass(frozen=True)
class Contribution:
    """One line of a worked solution: `count` electrons of `source`, each screening so much."""

    source: str
    """Subshells such as '3s 3p', or 'constant' for the inner shells of a 1963 rule."""
    place: str
    """Relative to the screened electron: 'inner', 'same' or 'outer'."""
    count: int
    coefficient: float

    @property
    def value(self) -> float:
        return self.count * self.coefficient


class Screening(dict[str, float]):
    """Sigma by orbital, with the `contributions` that add up to each and any `warnings`."""

    def __init__(
        self, contributions: dict[str, tuple[Contribution, ...]], warnings: tuple[str, ...]
    ) -> None:
        super().__init__({name: total(parts) for name, parts in contributions.items()})
        self.contributions = contributions
        self.warnings = warnings


def total(contributions: Iterable[Contribution]) -> float:
    """Sigma, rid of the round-off that would make 19.75 print as 19.749999999999996."""
    return round(sum((part.value for part in contributions), 0.0), 12)


def others_in(configuration: Configuration, members: list[Subshell], target: Subshell) -> int:
    """The electrons in some subshells, less the one that is being screened."""
    return sum(configuration[shell] for shell in members) - (target in members)
