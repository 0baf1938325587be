"""Which state lies lower, and by how much: ionisation, terms and rival configurations."""
