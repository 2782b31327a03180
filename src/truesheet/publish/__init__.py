"""Plans the jobs of a build, runs them, and owns the output folder. Internal."""
