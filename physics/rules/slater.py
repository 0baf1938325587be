"""Slater's rules, Phys. Rev. 36, 57 (1930)."""

from collections.abc import Mapping

from physics.atoms.configuration import Configuration, Subshell
from physics.rules.contributions import Contribution, others_in

SLATER = {"1s": 0.30, "same group": 0.35, "shell n-1": 0.85, "deeper": 1.00, "outer": 0.00}
"""The screening by one electron, by where it lies."""

SLATER_N_STAR = (1.0, 2.0, 3.0, 3.7, 4.0, 4.2)


def slater_group(shell: Subshell) -> tuple[int, int]:
    """Sorts as Slater's groups do: (1s) (2s 2p) (3s 3p) (3d) (4s 4p) (4d) (4f) (5s 5p) ..."""
    return shell.n, max(shell.l, 1)


def slater_n_star(n: int) -> float:
    """Slater's effective quantum number. He gave none past n = 6, so his last is kept."""
    return SLATER_N_STAR[min(n, len(SLATER_N_STAR)) - 1]


def slater_contributions(
    configuration: Configuration, target: Subshell, coefficients: Mapping[str, float] = SLATER
) -> tuple[Contribution, ...]:
    """Who screens `target`, group by group from the nucleus outwards."""
    groups: dict[tuple[int, int], list[Subshell]] = {}
    for shell in configuration.subshells:
        groups.setdefault(slater_group(shell), []).append(shell)
    parts = []
    for group, members in groups.items():
        if group > slater_group(target):
            place, kind = "outer", "outer"
        elif group == slater_group(target):
            place, kind = "same", "1s" if target.n == 1 else "same group"
        else:
            penetrated = target.l <= 1 and group[0] == target.n - 1
            place, kind = "inner", "shell n-1" if penetrated else "deeper"
        count = others_in(configuration, members, target)
        parts.append(Contribution(" ".join(map(str, members)), place, count, coefficients[kind]))
    return tuple(part for part in parts if part.count)
