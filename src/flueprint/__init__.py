"""Traced air-emission inventories for waste incineration."""

from flueprint.version1.imports import install as _answer_old_imports

_answer_old_imports()
