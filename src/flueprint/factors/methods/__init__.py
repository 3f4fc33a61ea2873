"""The documents' conversions between concentrations and factors."""
