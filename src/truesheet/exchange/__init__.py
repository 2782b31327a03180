"""Moves data between a project and other systems. Internal."""
