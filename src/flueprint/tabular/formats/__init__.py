"""Each file format seen as a grid of cells."""
