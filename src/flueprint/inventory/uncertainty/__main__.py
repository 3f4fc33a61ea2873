"""Version 1's way to call `flueprint check-intervals`."""

import runpy
import sys

sys.argv.insert(1, "check-intervals")
runpy.run_module("flueprint", run_name="__main__")
