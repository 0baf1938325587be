"""How people write atoms: names, configurations, terms and whole states."""
