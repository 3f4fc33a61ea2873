"""What if this is wrong? All that rests on a reference, cell or input, and its value without it."""

from flueprint.audit.impact.analysis import Impact, impact

__all__ = ["Impact", "impact"]
