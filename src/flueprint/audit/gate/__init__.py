"""The quality gate: what a build must meet before it is released."""
