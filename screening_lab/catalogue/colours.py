"""The palette, and the shades of it that can be read as text."""

from functools import cache

# Colours of middling lightness, which read on both a light and a dark page. The first six follow
# Okabe and Ito. No figure relies on colour alone: curves carry their own labels.
PALETTE = (
    *("#1f7fc4", "#d55e00", "#009e73", "#c163a4", "#b8860b", "#3d9fd8", "#d0445c", "#8470dc"),
    *("#85941f", "#17a0a5", "#b07840", "#5583e0", "#d1609b", "#dd7733", "#57a044", "#9a78bf"),
    *("#3393a8", "#cc5c50", "#92925c"),
)
BLUE, ORANGE, GREEN, PURPLE, GOLD = PALETTE[:5]
NEUTRAL = "#82878f"
WHITE, DARK_PAGE = "#ffffff", "#171614"
TEXT_CONTRAST = 5.0
"""WCAG 2.1 asks for 4.5. The rest allows for a tinted band behind a label."""


def channels(colour: str) -> tuple[int, ...]:
    return tuple(bytes.fromhex(colour[1:]))


def contrast(one: str, other: str) -> float:
    """WCAG 2.1's ratio, from 1 to 21."""
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: str) -> float:
    shares = [channel / 255 for channel in channels(colour)]
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@cache
def readable(colour: str, ground: str = WHITE) -> str:
    """The colour, with as little black or white mixed in as makes it legible on the ground."""
    towards = 0 if _luminance(ground) > 0.18 else 255
    mixtures = (
        "#" + bytes(round(c + (towards - c) * step / 50) for c in channels(colour)).hex()
        for step in range(51)
    )
    return next(each for each in mixtures if contrast(each, ground) >= TEXT_CONTRAST)
