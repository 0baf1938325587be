"""What is to be solved: elements, configurations and terms, and how people write them."""

from physics.atoms.state import Atom, atom, require_atom, term_labels, terms
from physics.atoms.state_text import split_states

__all__ = ["Atom", "atom", "require_atom", "split_states", "term_labels", "terms"]
