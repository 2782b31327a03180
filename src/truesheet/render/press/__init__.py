"""The file for a print shop: pages in CMYK, their preflight, and PDF/X-4."""
