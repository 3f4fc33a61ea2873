"""Traced air-emission inventories for waste incineration. The names here are `flueprint.api`'s."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from flueprint.core.packaged import bundled_project
from flueprint.version1.imports import install as _answer_old_imports

if TYPE_CHECKING:
    from flueprint.api import *  # noqa: F403

__version__ = "2.0.0"
SNAKEFILE = str(bundled_project() / "Snakefile")  # for `include:`, `module` and `snakemake -s`

_API = ["load_library", "estimate", "trace", "verify", "diff", "export"]
_API += ["FactorLibrary", "Inventory", "InputError", "CheckFailed"]
__all__ = ["SNAKEFILE", *_API]

_answer_old_imports()


def __getattr__(name: str) -> Any:
    """The API loads on first use, because it brings pandas, which most commands can do without."""
    if name in _API:
        return getattr(import_module("flueprint.api"), name)
    raise AttributeError(f"module 'flueprint' has no attribute {name!r}")
