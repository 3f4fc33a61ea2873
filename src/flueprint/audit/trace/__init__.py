"""From any identifier down to printed cells, input lines and citations."""
