"""Turns a resolved catalog into findings, one file per check. Internal."""
