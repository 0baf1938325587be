"""What to say of computed values beside measured ones."""

import math

import pandas as pd

from physics.trends.along import correlation, mean_error
from screening_lab.catalogue.methods import METHODS
from screening_lab.catalogue.properties import PROPERTIES
from screening_lab.plotting.style import Style
from screening_lab.text import number


def agreement(quantity: str, method: str, table: pd.DataFrame, style: Style) -> str:
    """One sentence on a table of `physics.trend`; '' if it has nothing to compare."""
    size, signed, count = mean_error(table)
    if not count:
        return ""
    unit, r = PROPERTIES[quantity].unit(style), correlation(table)
    digits = unit.digits - 1 if unit.symbol else 2
    amount = f"{number(size * unit.factor, digits)} {unit.symbol}".strip()
    way = (
        ", mostly too low"
        if signed < -size / 2
        else ", mostly too high"
        if signed > size / 2
        else ""
    )
    error = f"mean difference {amount}" if quantity == "radius" else f"mean error {amount}{way}"
    related = "" if math.isnan(r) or quantity == "ionisation" else f", Pearson's r = {number(r, 3)}"
    return f"{METHODS[method].name}: {error}{related} ({count} compared)."
