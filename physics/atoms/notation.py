"""Characters as people type them, and as a chemist prints them."""

import re
import unicodedata

from physics.errors import InputError

MAX_TEXT = 200

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_RAISE = str.maketrans("0123456789+-", _SUPERSCRIPTS)
_DASHES = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u2060\ufeff"))


def superscript(text: object) -> str:
    return str(text).translate(_RAISE)


def plain(text: object, what: str) -> str:
    """Typed or pasted text in ASCII spelling, with a superscript run written as ^{...}."""
    if not isinstance(text, str):
        raise InputError(f"The {what} must be text, not {type(text).__name__}.")
    if len(text) > MAX_TEXT:
        raise InputError(f"The {what} has {len(text)} characters; the limit is {MAX_TEXT}.")
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda run: "^{" + run.group() + "}", text)
    text = unicodedata.normalize("NFKC", text).translate(_DASHES).translate(_INVISIBLE)
    return re.sub(r"^\$(.*)\$$|\$(\^[^$]*)\$", r"\1\2", " ".join(text.split()))  # From LaTeX.
