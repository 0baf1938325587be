"""The calculation of each lesson, by its name."""

from collections.abc import Callable

from physics.methods import Solver
from screening_lab.teaching.lessons import energies, sizes
from screening_lab.teaching.lessons.outcome import Outcome

COMPUTE: dict[str, Callable[[Solver], Outcome]] = {
    lesson.__name__: lesson
    for lesson in (
        *(sizes.isoelectronic, sizes.coefficients, sizes.trends, sizes.penetration),
        *(sizes.contractions, sizes.gold),
        *(
            energies.ionisation,
            energies.affinity,
            energies.iron,
            energies.chromium,
            energies.variation,
        ),
    )
}
