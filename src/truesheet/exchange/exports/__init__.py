"""Writes the tables of a catalog for other systems, and takes edited workbooks back. Internal."""
