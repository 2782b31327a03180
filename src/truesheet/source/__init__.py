"""Reads YAML, Markdown and PO files into the model. Internal."""
