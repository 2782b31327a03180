"""The directives of a chapter. Each module but base.py and registry.py is one of them, whole. Internal."""
