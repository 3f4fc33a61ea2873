"""Unattended runs, and the releases that they publish."""
