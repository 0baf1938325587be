"""The palette."""

# Colours of middling lightness, which read on both a light and a dark page. The first six follow
# Okabe and Ito. No figure relies on colour alone: curves carry their own labels.
PALETTE = (
    *("#1f7fc4", "#d55e00", "#009e73", "#c163a4", "#b8860b", "#3d9fd8", "#d0445c", "#8470dc"),
    *("#85941f", "#17a0a5", "#b07840", "#5583e0", "#d1609b", "#dd7733", "#57a044", "#9a78bf"),
    *("#3393a8", "#cc5c50", "#92925c"),
)
BLUE, ORANGE, GREEN, PURPLE, GOLD = PALETTE[:5]
NEUTRAL = "#82878f"
