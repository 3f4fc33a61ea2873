"""Why the totals of two builds differ."""
