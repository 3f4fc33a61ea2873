# Your own choices. A key that is left out keeps its default; the manual lists them all.
# Paths are relative to the folder that holds the Snakefile.

# Your activity files. Without this key, the bundled US data sets are estimated.
# activity:
#   - plants.csv
#   - {file: download.xlsx, mapping: mappings/agency.yaml}
