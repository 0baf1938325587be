"""Slater-type functions, and radial functions with their nodes and peaks."""
