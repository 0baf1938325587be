"""What a column's header says: its role, its name and its unit."""

import re
from functools import lru_cache

_BASE = (
    r"[kmM]?eV|(?i:[km]?j|k?cal|hartrees?|rydbergs?|bohrs?|[aå]ngstr(?:o|ö|oe)ms?|ev|a\.?u\.?)"
    r"|(?i:electron ?volts?|(?:pico|nano)met(?:re|er)s?)|m?Ha|E_?h|Ry|a_?[0₀]|[\u00c5\u212b]"
    r"|[pnfcµμ]m|[PN]M|[TP]Hz|%"
)
_INVERSE = r"\^?[({]?[-−–⁻][1¹][)}]?"
UNIT = rf"(?:1/)?(?:{_BASE})(?:\^?[23²³]|{_INVERSE}| ?(?:/|per) ?(?i:mole?)|[ ·⋅.*]?mol{_INVERSE})?"
"""A pattern for the units of energy and length, as people write them."""

_WITH_UNIT = (
    re.compile(rf"(?P<name>.*?) ?[(\[] ?(?:in )?(?P<unit>{UNIT}|[AmK]) ?[)\]](?P<rest>.*)"),
    re.compile(rf"(?P<name>.*?)(?:^| in | ?[/,] ?|[ _])(?P<unit>{UNIT})(?P<rest>)"),
)
_ATOMIC_NUMBER = re.compile(
    r"(?:z|(?:atomic|proton)[ _]?(?:number|no\.?)(?:,? \(?z\)?)?)"
    r"(?:, ions of charge (?P<charge>[-+−][0-9]+))?",
    re.IGNORECASE,
)
_ROLES = {
    "species": r"species|(?:element|atom|ion|cation|anion|symbol)s?|state|atom or ion",
    "charge": r"(?:ionic |ion )?charge",
    "series": r"series",
    "subshell": r"orbital|subshell",
    "remark": r"(?:note|comment|remark|source|ref|reference)s?\.?|origin|term|configuration",
}


@lru_cache(maxsize=1024)
def role(header: str) -> str:
    """'z' for a column of atomic numbers, a key of `_ROLES`, or '' for any other header."""
    header = header.lstrip("# ")
    if _ATOMIC_NUMBER.fullmatch(header):
        return "z"
    return next((key for key, words in _ROLES.items() if re.fullmatch(words, header, re.I)), "")


def stated_charge(header: str) -> int | None:
    """The charge in an exported chart's header, 'Atomic number Z, ions of charge +2'."""
    found = _ATOMIC_NUMBER.fullmatch(header)
    return int(found["charge"].replace("−", "-")) if found and found["charge"] else None


def name_and_unit(header: str) -> tuple[str, str | None]:
    """('IE', 'eV') from 'IE (eV)', 'IE [eV]', 'IE / eV', 'IE, eV', 'IE in eV' or 'IE_eV'.

    Brackets that hold no unit stay in the name, as in 'Radius (Shannon)'.
    """
    for pattern in _WITH_UNIT:
        if found := pattern.fullmatch(header):
            return (found["name"] + found["rest"]).strip(), found["unit"]
    return header, None
