"""Plants' own stack tests, screened and averaged into factors."""
