"""Sizes beyond which input is refused at once. Internal."""

FILE_BYTES = 20_000_000
# A collection for the languages of East Asia is larger than other files may be.
FONT_BYTES = 100_000_000
# Of a PDF whose tables are read. The pages are those of one run.
PDF_BYTES = 500_000_000
PDF_PAGES = 2000
PDF_PAGE_CHARACTERS = 100_000
NESTING = 32
ROWS = 100_000
# What a spreadsheet may have beyond those, for titles, headers and notes.
SPARE_ROWS = 1000
COLUMNS = 200
EXPRESSION_LENGTH = 2000
# Of the text that a template or designation spells: its characters, and the values and pieces of text in it.
SPELLED_LENGTH = 10_000
SPELLED_PARTS = 500
# Of a list that following refs gives.
LIST_LENGTH = 1_000_000
DIGITS = 30
MAGNITUDE = 30
EXPONENT = 100
RESULT_BITS = 10_000
# Of a theme's template, each time that it is filled.
TEMPLATE_STEPS = 1_000_000
TEMPLATE_TEXT = 100_000_000
IMAGE_PIXELS = 50_000_000
# Of all pictures on the page of an audit, which must go by mail.
AUDIT_PICTURE_BYTES = 4_000_000
# Of a DXF or PDF drawing, with each repetition of a block and each line of a hatching.
DRAWING_PARTS = 200_000
UNPACKED_DRAWING_BYTES = 50_000_000
# What aliases may expand to. A file of the largest size without any holds about as many.
NODES = 5_000_000
