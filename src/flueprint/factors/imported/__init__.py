"""Lists of newer factors, as their publishers export them."""
