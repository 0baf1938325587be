"""Import paths of earlier releases, which go on working although their files have moved."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "physics.atoms:atom": "physics.reading.state",
    "physics.atoms.state:atom": "physics.reading.state",
    "physics.fitting": "physics.charges.fitting",
    "physics.ionisation": "physics.energies.ionisation",
    "physics.levels": "physics.energies.levels",
    "physics.lowdin": "physics.charges.lowdin",
    "physics.rivals": "physics.energies.rivals",
    "physics.surfaces": "physics.shapes.surfaces",
    "physics.survey": "physics.trends.textbook",
}
"""Each module that defined a public name in a release, and the one that defines it now.

Where the module is still there, a colon and the name that has left it follow.
"""


class _Redirect(MetaPathFinder, Loader):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


def install() -> None:
    sys.meta_path.append(_Redirect())
    for old, new in MOVED.items():
        module, _, name = old.partition(":")
        if name:
            setattr(import_module(module), name, getattr(import_module(new), name))
            getattr(import_module(module), "__all__", []).append(name)
