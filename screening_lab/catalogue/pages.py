"""The pages: their order, what each takes from the picker, and links between them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import urlencode

from physics.methods import LIMIT
from screening_lab.catalogue.layers import MEASURED_LAYERS, TREND_LAYERS
from screening_lab.catalogue.properties import PROPERTIES


@dataclass(frozen=True)
class Uses:
    """The parts of the picker that a view follows. The others are hidden."""

    atom: bool = True
    term: bool = True
    method: bool = True
    units: bool = True
    usual: Mapping[str, str] = field(default_factory=dict)
    """What a shared setting is when the link leaves it out. Released links depend on these."""
    opening: Mapping[str, str] = field(default_factory=dict)
    """What it is instead for a visitor who came through the bar."""


@dataclass(frozen=True)
class Page:
    title: str
    section: str = ""
    uses: Uses = field(default_factory=Uses)
    views: Mapping[str, Uses] = field(default_factory=dict)
    """Exceptions, by a setting of the page such as 'view=table'."""

    def uses_with(self, settings: Mapping[str, str]) -> Uses:
        asked = {f"{key}={value.strip().lower()}" for key, value in settings.items()}
        return next((uses for each, uses in self.views.items() if each in asked), self.uses)


_CLASSROOM = {"length": "angstrom", "energy": "eV"}
_COURSE = _CLASSROOM | {"method": LIMIT}
_BY_ONE_METHOD = [key for key, about in PROPERTIES.items() if about.only_method]
_NOTHING = Uses(atom=False, method=False, units=False)
_RULES = Uses(term=False, method=False, units=False)

PAGES = {
    "atom": Page("Atom", uses=Uses(opening=_CLASSROOM)),
    "lessons": Page("Lessons", uses=_NOTHING),
    "rules": Page(
        "Slater vs Clementi",
        uses=Uses(method=False, units=False),
        views={
            "view=energy": Uses(method=False, usual=_CLASSROOM),
            "view=across": Uses(atom=False, method=False),
            "view=terms": _RULES,
            "view=try": Uses(method=False),
            **dict.fromkeys(("view=edit", "view=fit"), _NOTHING),
        },
    ),
    "compare": Page(
        "Compare",
        uses=Uses(atom=False, usual=_COURSE),
        views={"view=configurations": Uses(term=False, usual=_COURSE)},
    ),
    "trends": Page(
        "Trends",
        uses=Uses(atom=False, usual=_COURSE),
        views={
            "view=table": Uses(atom=False, usual=_CLASSROOM),
            **{f"show={key}": _NOTHING for key in _BY_ONE_METHOD},
        },
    ),
    "guide": Page("Guide", uses=_NOTHING),
    "radial-functions": Page("Radial functions", "Figures", Uses(opening=_CLASSROOM)),
    "periodic-table": Page(
        "Periodic table",
        "Figures",
        Uses(usual={"length": "angstrom"}),
        {
            **{f"show={key}": Uses(term=False, usual=_COURSE) for key in TREND_LAYERS},
            **dict.fromkeys(
                (
                    f"show={layer}"
                    for layer in ("printed", "empirical", "hartree-fock", "hartree-fock-printed")
                ),
                Uses(method=False, usual={"length": "angstrom"}),
            ),
            **dict.fromkeys(
                (f"show={layer}" for layer in (*MEASURED_LAYERS, *_BY_ONE_METHOD)),
                Uses(term=False, method=False, usual=_CLASSROOM),
            ),
        },
    ),
    "screening": Page("Screening constants", "Figures", Uses(units=False)),
    "orbital-radii": Page("Orbital radii", "Figures"),
    "relativity": Page(
        "Relativity",
        "Go further",
        Uses(term=False, method=False, usual=_CLASSROOM | {"atom": "Au"}),
        {"view=across": _NOTHING},
    ),
    "ionization": Page("Ionisation and terms", "Go further", Uses(opening=_COURSE)),
    "basis-sets": Page("Basis sets", "Go further", Uses(method=False)),
    "isoelectronic": Page("Isoelectronic series", "Go further", Uses(method=False)),
    "papers": Page("Check against the papers", "Go further", _NOTHING),
}


def address(page: str, **settings: str) -> str:
    """A link relative to any page."""
    return f"./{'' if page == 'atom' else page}?{urlencode(settings)}"
