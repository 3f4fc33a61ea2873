"""Version 1's way to call `flueprint check-document`."""

import runpy
import sys

sys.argv.insert(1, "check-document")
runpy.run_module("flueprint", run_name="__main__")
