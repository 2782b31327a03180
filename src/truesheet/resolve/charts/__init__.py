"""Finds the curves of a chart, in a table or by running a calculation."""
