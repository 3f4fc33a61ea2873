"""A build folder: its layout, its reader and writer, its manifest and its lineage graph."""
