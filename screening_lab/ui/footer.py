"""The small print that closes every page."""

import html

import physics
from screening_lab import __version__
from screening_lab.catalogue import pages
from screening_lab.catalogue.methods import METHODS, omissions
from screening_lab.ui import (
    messages,
    words,
)

HEAVY_Z = 55


def closing_notes(atom: physics.Atom | None) -> None:
    """It names the model behind what this run has shown."""
    notes, used = [messages.literal(note) for note in atom.notes] if atom else [], words.methods()
    if used:
        notes.append(omissions(used))
    if atom and used and atom.z >= HEAVY_Z and not any(METHODS[key].relativistic for key in used):
        address = html.escape(pages.address("relativity", atom=atom.name))
        notes.append(f'<a class="link" href="{address}">Relativity matters for {atom.symbol}</a>.')
    messages.note(" ".join([*notes, f"Screening Lab {__version__}."]))
