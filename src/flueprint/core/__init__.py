"""Units, vocabulary, table schemas, lineage and config."""
