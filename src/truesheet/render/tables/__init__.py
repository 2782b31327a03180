"""Tables as HTML: merged cells, widths that fit the page, aligned figures. Internal."""
