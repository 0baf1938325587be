"""The whole-table results behind the papers' figures, for the pages and the command line alike."""

import pandas as pd

from physics.atoms.families import neutral_atoms
from physics.methods import Solver, solve_each
from physics.trends.whole_table import orbital_table
from screening_lab.catalogue.methods import last_z


def whole_table(method: str, last: int, filling: str, solver: Solver) -> pd.DataFrame:
    return orbital_table(solve_each(neutral_atoms(last_z(method, last), filling), method, solver))
