"""Documents as a static site. Internal."""
