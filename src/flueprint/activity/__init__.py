"""Activity lines: their amounts, periods and keys."""
