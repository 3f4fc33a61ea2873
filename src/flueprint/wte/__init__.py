"""The waste-to-energy process model."""
