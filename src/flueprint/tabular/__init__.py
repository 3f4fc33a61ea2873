"""Anyone's table to typed columns. Nothing here knows of incinerators."""
