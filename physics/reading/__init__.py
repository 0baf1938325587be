"""From what people type to atoms: one state, or a list. Parent terms need the SCF for that."""
