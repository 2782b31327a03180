"""Draws a chart as SVG, for the width that it gets and in the theme's fonts. Lengths are in millimetres."""
