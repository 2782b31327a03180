"""Drawings are converted into PDF by resvg, and placed on the page as they are."""
