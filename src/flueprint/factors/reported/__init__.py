"""From plants' reported emissions and throughput to screened values and rated factors."""
