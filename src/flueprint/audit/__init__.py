"""Trace, verification, quality gate, report, exports and releases."""
