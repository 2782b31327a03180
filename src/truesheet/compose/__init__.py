"""Turns a resolved catalog and a language into documents of plain blocks. Internal."""
