"""What a calculation returns, and the checks that it must pass first."""

from physics.solution.orbital import Orbital
from physics.solution.result import Solution

__all__ = ["Orbital", "Solution"]
