"""What the source files say, as frozen data with positions. Internal."""
