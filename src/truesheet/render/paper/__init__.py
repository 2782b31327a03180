"""Documents as PDF. Internal."""
