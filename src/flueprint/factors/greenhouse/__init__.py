"""Greenhouse-gas factors: the IPCC's method, waste compositions, and sums such as CO2e."""
