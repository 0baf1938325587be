"""The kit that every figure is made with: plots, panels, axes, label placement and style."""
