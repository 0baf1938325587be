"""Puts back the plus signs that a link lost."""

import re


def restored(key: str, text: str) -> str:
    if key == "atoms":  # In a list, a space before a dash or a configuration was a plus too.
        text = re.sub(r"(?<=[A-Za-z0-9]) (?= [\[0-9]|-[A-Z])", "+", text)
        return re.sub(
            r"[^,; ][^,;]*",
            lambda state: (
                restore_plus(state[0]) if not re.match("group|period", state[0], re.I) else state[0]
            ),
            text,
        )
    return restore_plus(text) if key in ("atom", "ion", "with") else text


def restore_plus(text: str) -> str:
    """A '+' left unescaped in a link arrives as a space: 'Fe2 ', 'Fe  ' and 'Fe 2' are all Fe2+."""
    if text.startswith(" ") or re.search(r"[-+−–⁺⁻]|\w [IVXLC]+ *$|\([^ ]*\) *$", text):
        return text
    return re.sub(r" +(?=[})]?$)| (?=[1-9][0-9]*[})]?$)", lambda run: "+" * len(run[0]), text)
