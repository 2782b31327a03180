"""Writes the tables of a catalog for other systems. Internal."""
