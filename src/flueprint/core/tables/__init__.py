"""The declarations of the output tables."""
