"""Finds the tables of a PDF, and hands them on as the grids of a spreadsheet."""
