"""Findings and calculations as text and JSON. Internal."""
