"""Running flueprint as a user does."""

import io
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from unittest.mock import patch

from flueprint.cli.main import main

# These start Snakemake, whose output only a pipe can capture, or take locks on the folder.
_NEED_A_PROCESS = {"run", "nightly"}


def run_flueprint(*arguments, cwd=None, expect=None, env=None, own_process=False):
    """Run a command, and return its `subprocess.CompletedProcess`.

    `expect` is the exit code that it must have. To save seconds of imports, the command runs in
    this process, unless it starts the workflow or the test gives `env` or `own_process`.
    """
    words = [str(argument) for argument in arguments]
    if own_process or env is not None or _NEED_A_PROCESS.intersection(words[:1]):
        command = [sys.executable, "-m", "flueprint", *words]
        done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8")
    else:
        done = _run_in_this_process(["flueprint", *words], cwd or ".")
    assert expect in (None, done.returncode), done.stdout[-2000:] + done.stderr[-4000:]
    return done


def _run_in_this_process(command, cwd):
    # Commands write bytes to `sys.stdout.buffer` too, which a StringIO lacks.
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2)]
    exit_code = 0
    with (
        chdir(cwd),
        patch.object(sys, "argv", command),
        redirect_stdout(streams[0]),
        redirect_stderr(streams[1]),
    ):
        try:
            main()
        except SystemExit as stop:
            exit_code = stop.code or 0
    for stream in streams:
        stream.seek(0)
    return subprocess.CompletedProcess(command, exit_code, *(stream.read() for stream in streams))
