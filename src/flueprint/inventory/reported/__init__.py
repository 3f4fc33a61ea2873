"""Reported emissions in an inventory: joined to plants, screened, used and compared."""
