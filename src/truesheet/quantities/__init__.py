"""Written numbers, units and exact arithmetic. Internal."""
