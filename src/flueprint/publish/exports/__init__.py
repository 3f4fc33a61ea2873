"""An inventory in the formats that agencies and other tools read."""
