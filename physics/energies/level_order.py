"""Where a small basis puts the valence orbitals in another order of energy than the limit does."""

from itertools import combinations

from physics.solution import Solution


def misordered(solution: Solution, limit: Solution) -> list[tuple[str, str]]:
    """The pairs (a, b) outside the core with a above b in `solution`, but below it in `limit`."""
    labels = solution.atom.configuration.outer_labels
    labels.sort(key=lambda label: limit.orbitals[label].energy)
    return [
        (a, b)
        for a, b in combinations(labels, 2)
        if solution.orbitals[a].energy > solution.orbitals[b].energy
    ]
