"""Breene's ions and terms (1959), for any atom."""

from screening_lab.ui import shell
from screening_lab.views import ionisation, terms

shell.views(
    "Ionisation and terms",
    {
        "ionisation": ("Ionisation energies", ionisation.successive),
        "terms": ("Terms", terms.levels),
        "mixing": ("Mixing", terms.mixing),
    },
)
