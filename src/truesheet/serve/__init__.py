"""The live preview. Internal."""
