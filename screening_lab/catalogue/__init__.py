"""What there is, by name: methods, properties, units, pages and citations."""
