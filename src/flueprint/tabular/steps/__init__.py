"""The steps that a table goes through. `reader.py` runs them in order."""
