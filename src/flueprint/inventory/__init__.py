"""Factor selection, emissions, totals and uncertainty."""
