"""Number style, translations and the toolkit's own words. Internal."""
