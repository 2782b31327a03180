"""The work of translators: PO files, and XLIFF for agencies. Internal."""
