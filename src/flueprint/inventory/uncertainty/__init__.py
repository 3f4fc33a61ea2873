"""Intervals on totals, key sources, and the factors most worth retesting."""
