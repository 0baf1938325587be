"""The earlier name of `page_scripts`."""

from screening_lab.ui.page_scripts import provide

__all__ = ["provide"]
