"""The self-consistent field: angular algebra, the one energy, the guess and the iteration."""
