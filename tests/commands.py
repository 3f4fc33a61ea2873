"""Running flueprint as a user does."""

import subprocess
import sys


def run_flueprint(*arguments, cwd=None, expect=None, env=None):
    """The finished process. `expect` is the exit code that it must have."""
    command = [sys.executable, "-m", "flueprint", *map(str, arguments)]
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8")
    assert expect in (None, done.returncode), done.stdout[-2000:] + done.stderr[-4000:]
    return done
