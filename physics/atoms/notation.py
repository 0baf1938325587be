"""Characters as people type them, and as a chemist prints them."""

import html
import re
import unicodedata
from collections.abc import Callable

from physics.errors import InputError

MAX_TEXT = 200

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_RAISE = str.maketrans("0123456789+-", _SUPERSCRIPTS)
_DASHES = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u2060\ufeff"))
_MARKUP: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (f"[{_SUPERSCRIPTS}]+", r"^{\g<0>}"),
    ("[₀-₉]+", r"_{\g<0>}"),
    ("(?i)<sup>(.*?)</sup>", r"^{\1}"),
    ("(?i)<sub>(.*?)</sub>", r"_{\1}"),
    (r"(?i)</?(i|em|span|small)\b[^>]*>", ""),
    (r"\\ion ?\{(\w+)\} ?\{([0-9]+)\}", lambda ion: f"{ion[1].lower()}_{ion[2]}"),
    (r"\\ion ?\{(\w+)\}", r"\1 "),
    (r"\\textsuperscript", "^"),
    (r"\\textsubscript", "_"),
    (r"\\(circ|degree|textdegree)(?![a-z])", "°"),
    (r"\\(c[eh]|mathrm|mathit|mbox|ensuremath|text(rm|sc|it)?|rm|sc|it)(?![a-z]) ?", ""),
    (r"\$|\\[()!]", ""),
    (r"\\[,;: ]|[~|]", " "),
)


def superscript(text: object) -> str:
    return str(text).translate(_RAISE)


def plain(text: object, what: str) -> str:
    """Typed or pasted text without its HTML or LaTeX, and with scripts as ^{...} and _{...}."""
    if not isinstance(text, str):
        raise InputError(f"The {what} must be text, not {type(text).__name__}.")
    if len(text) > MAX_TEXT:
        raise InputError(f"The {what} has {len(text)} characters; the limit is {MAX_TEXT}.")
    if re.fullmatch(r"[\w .+\[\]()-]*", text, re.ASCII):
        return " ".join(text.split())
    text = html.unescape(text).translate(_INVISIBLE)
    for markup, meaning in _MARKUP:
        text = re.sub(markup, meaning, text)
    text = unicodedata.normalize("NFKC", text).translate(_DASHES).replace("⁄", "/")
    return " ".join(_ungrouped(text).split())


def _ungrouped(text: str) -> str:
    """Without the pairs of braces that only group. Those of a script, or of a number, stay."""
    opened, idle = [], set()
    for place, character in enumerate(text):
        if character == "{":
            opened.append(place)
        elif character == "}" and opened:
            start = opened.pop()
            if not (text[:start].endswith(("^", "_")) or text[start + 1 : place].isdigit()):
                idle |= {start, place}
    return "".join(character for place, character in enumerate(text) if place not in idle)
