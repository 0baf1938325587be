"""The radial grid, linear algebra and optimisers. Nothing here knows of atoms."""
