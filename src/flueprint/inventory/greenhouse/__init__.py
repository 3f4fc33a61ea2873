"""How an activity line's greenhouse gases are chosen, so that sums follow from their parts."""
