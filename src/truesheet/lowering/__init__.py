"""Turns calculations and order codes into data for the interpreter in the browser."""
