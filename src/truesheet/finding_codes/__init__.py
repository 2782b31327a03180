"""The finding codes that the lower floors raise, or several modules. Internal.

A code that only one check or directive raises is declared in that module.
"""
