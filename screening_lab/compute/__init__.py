"""Runs calculations for many visitors at once: the cache, the workers and idle time."""
