"""The calculation of each lesson, by its name."""

from collections.abc import Callable

from physics.methods import Solver
from screening_lab.lessons import energies, sizes
from screening_lab.lessons.result import Result

COMPUTE: dict[str, Callable[[Solver], Result]] = {
    lesson.__name__: lesson
    for lesson in (
        *(sizes.isoelectronic, sizes.coefficients, sizes.trends, sizes.penetration),
        *(sizes.contractions, sizes.gold),
        *(energies.ionisation, energies.iron, energies.chromium, energies.variation),
    )
}
