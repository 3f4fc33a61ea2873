"""Raw tables to cells, with references, errata and cross-checks."""
