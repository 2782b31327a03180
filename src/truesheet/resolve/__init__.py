"""Binds names, and computes cells, calculations, prose and links. Internal."""
