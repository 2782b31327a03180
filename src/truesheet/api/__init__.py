"""What the commands do, as functions. Only the names that `truesheet` itself exports are public."""
