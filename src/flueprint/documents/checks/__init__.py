"""Cross-checks of the printed figures against each other."""
