"""Compares two states of a project by what they publish, not by their lines. Internal."""
