"""Conversions from atomic units (CODATA 2018)."""

ANGSTROM_PER_BOHR = 0.529177210903
EV_PER_HARTREE = 27.211386245988
KJ_MOL_PER_HARTREE = 2625.4996394799

# As in the published Dirac-Fock tables (CODATA 1986), so that totals can be set beside theirs.
SPEED_OF_LIGHT = 137.0359895
FERMI_PER_BOHR = 52917.7249
