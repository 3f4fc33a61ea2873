"""Files of reported emissions, and the decisions on them, as they are read."""
