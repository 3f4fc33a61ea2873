"""What `python -m` runs for a tool of version 1: the command that took its place."""

import runpy
import sys

from flueprint.documents.checks.planted_errors import *  # noqa: F403 (once importable here)
from flueprint.version1.imports import COMMANDS

if __name__ == "__main__":
    sys.argv.insert(1, COMMANDS[sys.modules[__name__].__spec__.name])  # type: ignore[union-attr]
    runpy.run_module("flueprint", run_name="__main__")
