"""The commands; they hold no logic."""
