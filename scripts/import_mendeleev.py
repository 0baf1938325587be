"""Rewrite the tables in physics/data/ that come from the mendeleev package.

Importing mendeleev takes over a second, so the product reads these copies instead.
Run: python scripts/import_mendeleev.py
"""

import re
from pathlib import Path

import pandas as pd
from mendeleev.fetch import fetch_table

DATA = Path(__file__).resolve().parent.parent / "physics" / "data"
NOBLE_GASES = (2, 10, 18, 36, 54, 86, 118)
NO_ANION = ("He", "Be", "N", "Ne", "Mg", "Ar", "Mn", "Zn", "Kr", "Cd", "Xe", "Hg", "Rn")
"""Those that the CRC Handbook marks as not stable. mendeleev has a gap or a negative value."""
IUPAC_SPELLINGS = {"aluminum": "aluminium", "cesium": "caesium"}


def ls_term(level: object) -> str:
    """The LS term in a NIST level such as '4S*<3/2>'; empty for jj labels and bare J values."""
    match = re.match(r"\d+[A-Z]", str(level))
    return match.group() if match else ""


def shannon_radii() -> pd.DataFrame:
    """Six-coordinate, and high-spin where he gives two. Rows with no origin are not Shannon's."""
    radii = fetch_table("ionicradii").dropna(subset="origin")
    radii = radii[(radii.coordination == "VI") & (radii.spin != "LS")]
    estimated = radii.origin.str.contains("calculated|estimated|Ahrens|Pauling")
    return pd.DataFrame(
        {
            "z": radii.atomic_number,
            "charge": radii.charge,
            "radius_pm": radii.ionic_radius.round(1),
            "origin": estimated.map({True: "estimated", False: "measured"}),
        }
    ).sort_values(["z", "charge"])


def affinities(elements: pd.DataFrame) -> pd.DataFrame:
    """A negative value belongs to a metastable, excited anion, and is dropped."""
    z, value = elements.atomic_number, elements.electron_affinity
    origin = pd.Series("measured", index=elements.index)
    origin[z.between(57, 71) | (z >= 84)] = "estimated"
    origin[elements.symbol.isin(NO_ANION)] = "no stable anion"
    table = pd.DataFrame({"z": z, "affinity_ev": value.where(value > 0).round(6), "origin": origin})
    return table[(value > 0) | elements.symbol.isin(NO_ANION)]


def main() -> None:
    shannon_radii().to_csv(DATA / "shannon_radii.csv", index=False)

    elements = fetch_table("elements")
    affinities(elements).to_csv(DATA / "electron_affinities.csv", index=False)
    # mendeleev credits the whole column to Slater (1964), whose table has no noble gases.
    radius = elements.atomic_radius.where(~elements.atomic_number.isin(NOBLE_GASES))
    pd.DataFrame(
        {
            "z": elements.atomic_number,
            "symbol": elements.symbol,
            "name": elements["name"].str.lower().replace(IUPAC_SPELLINGS),
            "empirical_radius_pm": radius.astype("Int64"),
        }
    ).to_csv(DATA / "elements.csv", index=False)

    pd.DataFrame(
        {
            "z": elements.atomic_number,
            "allen_ev": elements.en_allen.round(4),
            "pauling": elements.en_pauling,
            "covalent_radius_pm": elements.covalent_radius_pyykko.round().astype("Int64"),
        }
    ).to_csv(DATA / "electronegativities.csv", index=False)

    ions = fetch_table("ionizationenergies").sort_values(["atomic_number", "ion_charge"])
    origin = pd.Series("measured", index=ions.index)
    origin[ions.is_semi_empirical == 1] = "semi-empirical"
    origin[ions.is_theoretical == 1] = "theoretical"
    pd.DataFrame(
        {
            "z": ions.atomic_number,
            "charge": ions.ion_charge,
            "configuration": ions.ground_shells.str.replace(".", " "),
            "term": ions.ground_level.map(ls_term),
            "ionisation_ev": ions.ionization_energy,
            "origin": origin,
        }
    ).to_csv(DATA / "nist_ions.csv", index=False)


if __name__ == "__main__":
    main()
