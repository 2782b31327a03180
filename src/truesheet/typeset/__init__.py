"""Writes values, symbols, formulas and table grids in a language. Internal."""
