"""The numbers of a lesson. A length or an energy is in atomic units, and knows which it is."""

from collections.abc import Mapping


class Length(float):
    """In bohr."""


class Energy(float):
    """In hartree."""


def lengths(values: Mapping[str, float]) -> dict[str, Length]:
    return {name: Length(value) for name, value in values.items()}


def energies(values: Mapping[str, float]) -> dict[str, Energy]:
    return {name: Energy(value) for name, value in values.items()}
