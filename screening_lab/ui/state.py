"""What one visitor has chosen, kept in the session and mirrored in the link.

Every setting is held as the text that stands for it in the link. The picker's settings are shared
by all pages; any other belongs to the page that reads it.
"""

import json
import math
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar
from urllib.parse import urlencode

import streamlit as st

from physics.errors import InputError, quoted

T = TypeVar("T")
Pairs = list[tuple[str, float]]

SHARED = ("atom", "config", "term", "method", "filling", "length", "energy", "present")
_STREAMLIT_KEYS = ("embed", "embed_options")


@dataclass
class Visit:
    page: str = ""
    settings: dict[str, dict[str, str]] = field(default_factory=dict)
    """By page, with '*' for the shared ones."""
    link: dict[str, str] = field(default_factory=dict)
    """As last written."""
    used: dict[str, str] = field(default_factory=dict)
    """What this run has read, and so belongs in the link."""
    unchecked: set[str] = field(default_factory=set)
    """What came from a link and has not been read yet."""
    ignored: list[str] = field(default_factory=list)
    by_control: bool = False
    """Whether a control started this run, rather than a link or the Back button."""
    arrival: Literal["link", "bar", "reconnection", None] = None
    """How the visitor came to this page, until it has been drawn once. See `begin`."""
    scratch: dict[str, Any] = field(default_factory=dict)
    redraw: bool = False
    """Whether the tab's controls may show other values than the session's widgets hold."""
    in_tab: frozenset[str] = frozenset()
    """The widgets that the tab has drawn. Any other would appear with its default, unless told."""
    reopen: bool = False
    """Whether a dialog was open when the connection came back."""

    def scope(self, key: str) -> dict[str, str]:
        return self.settings.setdefault("*" if key in SHARED else self.page, {})

    def memory(self) -> str:
        """What another session needs to go on with this visit."""
        plain = {}
        for name, value in self.scratch.items():
            with suppress(TypeError):
                plain[name] = json.loads(json.dumps(value))
        return json.dumps([self.page, self.settings, self.link, plain])

    @classmethod
    def recall(cls, memory: str) -> "Visit":
        """The visit, or a new one, which starts from the link, if the memory cannot be read."""
        try:
            page, settings, link, scratch = json.loads(memory)
            return cls(
                str(page),
                {name: _texts(scope) for name, scope in settings.items()},
                _texts(link),
                scratch=dict(scratch),
                arrival="reconnection",
            )
        except (ValueError, TypeError, AttributeError):
            return cls()


def _texts(values: Mapping[str, object]) -> dict[str, str]:
    return {key: str(value) for key, value in values.items()}


def visit() -> Visit:
    current: Visit = st.session_state.setdefault("visit", Visit())
    return current


def begin(page: str) -> None:
    """Start a run. A link that differs from the one last written replaces the settings.

    Not if a control was used: a quick click can leave the browser before its link is updated.

    From here until `finish`, `visit().arrival` says how the visitor came:
    - "link": by an address, a reload or the Back button;
    - "bar": from another page through the navigation bar, which alone sends no query. This holds
      also if the click was the first thing that a new session heard;
    - "reconnection": the tab was on this page already, and the session is new;
    - None: the visitor was here already.
    """
    now, query = visit(), st.query_params.to_dict()
    link = now.link if now.by_control else query
    now.by_control = False
    if page != now.page:
        now.ignored = []
        now.arrival = "bar" if now.page and not query else "link"
    now.page, now.used = page, {}
    if link and link != now.link:
        now.settings["*"], now.settings[page], now.ignored = {}, {}, []
        for key, value in link.items():
            now.scope(key)[key] = _restored(key, value)
        now.unchecked = set(link) - set(_STREAMLIT_KEYS)
        now.link, now.arrival = link, "link"
    if now.arrival in ("bar", "link"):
        set_opening(now.arrival == "bar")


def set_opening(applies: bool) -> None:
    """Whether missing settings of this page take their opening values, and not the link's."""
    scratch("opened", dict[str, bool]())[visit().page] = applies


def _restored(key: str, text: str) -> str:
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


def finish(*, complete: bool) -> list[str]:
    """Write the link, and say what was ignored. After a page that stopped early, keep the rest."""
    now = visit()
    for key in sorted(now.unchecked):
        if complete:
            ignore(key, "this view has no such setting")
        elif key in now.scope(key):
            now.used[key] = now.scope(key)[key]
    now.unchecked = set()
    if now.used != now.link or now.used != st.query_params.to_dict():
        st.query_params.from_dict(now.used)
    now.link, now.arrival = now.used, None
    return now.ignored


def read(
    key: str,
    default: T,
    parse: Callable[[str], T],
    write: Callable[[T], str] = str,
    *,
    opening: T | None = None,
) -> T:
    """A setting, or the default if it is missing or `parse` raises ValueError.

    Links leave out the default, so it cannot change. A better first value is the `opening`, which
    a visitor who came through the bar gets instead, and which is written into the link.
    """
    now, opened = visit(), scratch("opened", dict[str, bool]())
    value = opening if opening is not None and opened.get(now.page) else default
    if (text := now.scope(key).get(key)) is not None:
        try:
            value = parse(text)
        except ValueError as error:
            if key in now.unchecked:
                ignore(key, str(error) if isinstance(error, InputError) else "not a valid choice")
    now.unchecked.discard(key)
    if value != default:
        now.used[key] = write(value)
    return value


def ignore(key: str, reason: str) -> None:
    now = visit()
    text = now.scope(key).pop(key, "")
    now.ignored.append(f"{quoted(f'{key}={text}')} ({reason.rstrip('.')})")


def change(settings: Mapping[str, str | None]) -> None:
    """Set, or with None reset, settings. For callbacks, which run before the page."""
    now = visit()
    now.ignored, now.by_control = [], True
    for key, text in settings.items():
        if text is None:
            now.scope(key).pop(key, None)
        else:
            now.scope(key)[key] = text


def keep() -> None:
    """The callback of a control that changes no setting, so that a late link changes none."""
    visit().by_control = True


def full_link() -> str:
    return f"{(st.context.url or '').partition('?')[0]}?{urlencode(visit().link)}"


def scratch(name: str, default: T) -> T:
    """A mutable value of this visitor's that is not a setting, and so stays out of the link.

    It outlives the session if JSON can hold it, and then comes back with lists for its tuples.
    """
    value: T = visit().scratch.setdefault(name, default)
    return value


def belongs_to(key: str, owner: str) -> None:
    """Drop a setting that describes one thing, such as an atom, when that thing changes."""
    now, owners = visit(), scratch("owners", dict[str, str]())
    if owners.get(f"{now.page} {key}", owner) != owner and key not in now.unchecked:
        now.scope(key).pop(key, None)
    owners[f"{now.page} {key}"] = owner


def read_pairs(
    key: str, owner: str, check: Callable[[Pairs], object] = lambda pairs: None
) -> Pairs | None:
    """A list of names with numbers, written '1s:5.4,2s:1.6'; None if it is not set."""
    belongs_to(key, owner)

    def parse(text: str) -> Pairs | None:
        pairs = [(name, float(value)) for name, value in (p.split(":") for p in text.split(","))]
        if not all(math.isfinite(value) for _, value in pairs):
            raise ValueError(text)
        check(pairs)
        return pairs

    return read(key, None, parse, lambda pairs: write_pairs(pairs or []))


def write_pairs(pairs: Iterable[tuple[str, float]]) -> str:
    return ",".join(f"{name}:{value:.8g}" for name, value in pairs)
