"""Blocks, spans and parts: the plain data that renderers read. It knows neither HTML nor PDF. Internal."""
