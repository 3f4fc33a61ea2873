"""Traced air-emission inventories for waste incineration."""
