"""How a property changes from element to element, beside the measured values."""

from physics.trends.along import trend

__all__ = ["trend"]
