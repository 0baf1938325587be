"""Elements, and the ways of writing an atom or ion: Fe, iron, 26, Fe2+, Fe(II), Fe III."""

import difflib
import re
from dataclasses import dataclass
from functools import cache

from physics.atoms.notation import plain, superscript
from physics.errors import InputError, quoted
from physics.tables import read_table

MAX_Z = 118
NOBLE_GASES = (2, 10, 18, 36, 54, 86, 118)

_OTHER_SPELLINGS = {"aluminum": 13, "sulphur": 16, "cesium": 55, "wolfram": 74}
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
_NUMERAL = r"(?=[IVXLC])C?(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"


@dataclass(frozen=True)
class Element:
    z: int
    symbol: str
    name: str
    empirical_radius_pm: int | None
    """Slater, J. Chem. Phys. 41, 3199 (1964)."""

    @property
    def period(self) -> int:
        return 1 + sum(self.z > noble for noble in NOBLE_GASES)

    @property
    def place(self) -> tuple[int, int]:
        """(row, column) in an 18-column table, with La to Yb in row 8 and Ac to No in row 9."""
        from_start = self.z - (0, *NOBLE_GASES)[self.period - 1]
        if self.period >= 6 and 3 <= from_start <= 16:
            return self.period + 2, from_start
        in_s_block = from_start <= 2 and self.z != 2
        return self.period, from_start if in_s_block else 18 + self.z - NOBLE_GASES[self.period - 1]


@cache
def element(z: int) -> Element:
    if not 1 <= z <= MAX_Z:
        raise InputError(f"There is no element {z}: Z runs from 1 to {MAX_Z}.")
    row = read_table("elements")[z - 1]
    radius = row["empirical_radius_pm"]
    return Element(z, row["symbol"], row["name"], int(radius) if radius else None)


@cache
def _spellings() -> dict[str, int]:
    known = [element(z) for z in range(1, MAX_Z + 1)]
    return {e.symbol.lower(): e.z for e in known} | {e.name: e.z for e in known} | _OTHER_SPELLINGS


def species_name(z: int, charge: int, *, pretty: bool = False) -> str:
    """'Fe2+', or 'Fe²⁺' when pretty."""
    size = str(abs(charge)) if abs(charge) > 1 else ""
    suffix = size + ("+" if charge > 0 else "-" if charge < 0 else "")
    return element(z).symbol + (superscript(suffix) if pretty else suffix)


def parse_species(typed: str) -> tuple[int, int | None]:
    """Z and the stated charge, which is None when the text states none."""
    text = plain(typed, "atom")
    if not text:
        raise InputError("The atom is empty: type a symbol, name or number, such as Fe2+ or 26.")
    match = re.fullmatch(r"(?:Z ?= ?)?([0-9]+)(.*)|([^\W\d_]+)(.*)", text, re.IGNORECASE)
    if not match:
        raise InputError(f"{quoted(typed)} does not start with an element's symbol, name or Z.")
    number, after_number, word, after_word = match.groups()
    z = element(int(number)).z if number else _find_element(word)
    return z, _parse_charge(after_number if number else after_word, element(z).symbol)


def _find_element(word: str) -> int:
    spellings = _spellings()
    if word.lower() in spellings:
        return spellings[word.lower()]
    message = f"{quoted(word)} is not an element."
    if joined := re.fullmatch(r"([A-Z][a-z]?)([IVX]+)", word):
        symbol, numeral = joined.groups()
        if symbol.lower() in spellings:
            raise InputError(f"{message} Did you mean {symbol} {numeral} or {symbol}({numeral})?")
    if near := difflib.get_close_matches(word.lower(), spellings, n=1, cutoff=0.7):
        guess = element(spellings[near[0]])
        message += f" Did you mean {guess.name} ({guess.symbol})?"
    raise InputError(message)


def _parse_charge(suffix: str, symbol: str) -> int | None:
    text = re.sub(r"[\s^{}]", "", suffix).upper()
    if not text:
        return None
    bracketed = text.startswith("(") and text.endswith(")")
    text = text[1:-1] if bracketed else text
    if re.fullmatch(_NUMERAL, text):
        # Fe(II) is an oxidation state; Fe II is a spectrum, and the neutral atom's is I.
        return _roman(text) if bracketed else _roman(text) - 1
    if bracketed and re.fullmatch(f"[+-]{_NUMERAL}", text):
        return int(f"{text[0]}{_roman(text[1:])}")
    if re.fullmatch(r"\++|-+", text):
        return int(f"{text[0]}{len(text)}")
    if re.fullmatch(r"[0-9]+[+-]", text):
        return int(text[-1] + text[:-1])
    if re.fullmatch(r"[+-][0-9]+|0", text):
        return int(text)
    raise InputError(
        f"{quoted(suffix.strip())} after {symbol} is not a charge. "
        f"Write it with its sign, as in {symbol}2+ or {symbol}-."
    )


def _roman(numeral: str) -> int:
    values = [_ROMAN[letter] for letter in numeral]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))
