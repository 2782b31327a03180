"""Finds typos without rules: a law that the other rows obey closely, and a slip that explains the cell. Internal."""
