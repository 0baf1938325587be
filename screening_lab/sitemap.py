"""The pages, their order, and links between them."""

from urllib.parse import urlencode

SECTIONS = {
    "": {
        "atom": "Atom",
        "screening": "Screening constants",
        "orbital-radii": "Orbital radii",
        "radial-functions": "Radial functions",
        "periodic-table": "Periodic table",
    },
    "Learn": {
        "compare": "Compare",
        "trends": "Trends",
        "relativity": "Relativity",
        "lessons": "Lessons",
        "rules": "Slater vs Clementi",
    },
    "Go further": {
        "basis-sets": "Basis sets",
        "isoelectronic": "Isoelectronic series",
        "ionization": "Ionisation and terms",
        "papers": "Check against the papers",
    },
}
PAGES = {name: title for section in SECTIONS.values() for name, title in section.items()}
OWN_METHODS = ("lessons", "rules", "basis-sets", "isoelectronic", "papers")
"""Pages that choose their own methods, and so do not follow the picker's."""


def address(page: str, **settings: str) -> str:
    """A link relative to any page."""
    return f"./{'' if page == 'atom' else page}?{urlencode(settings)}"
