"""Screening, derivation, rating and conversion of emission factors."""
