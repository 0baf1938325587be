"""The first screen; then one atom's picture of screening, and every method side by side."""

from screening_lab.compute import cache
from screening_lab.ui import shell
from screening_lab.views import atom, welcome

chosen, heading = shell.start("Atom")
if chosen.welcome:
    welcome.show(chosen)
else:
    solution = cache.solve(chosen.atom, chosen.method)
    with heading:
        label = atom.choose_orbital(solution)
    atom.picture(solution, label)
    atom.side_by_side(chosen)
