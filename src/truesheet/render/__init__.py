"""Turns documents into HTML and PDF. Internal."""
