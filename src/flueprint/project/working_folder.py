"""A folder in which the workflow runs: the checkout, or a copy of its workflow and data."""

import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from flueprint.core.errors import InputError, Problem
from flueprint.core.packaged import bundled_project
from flueprint.project.workflow import failure, forget_failures

PARTS = ("Snakefile", "config", "examples", "profiles", "raw", "rules", "scenarios", "scripts")


def create_working_folder(folder: Path) -> None:
    """Copy the workflow and its data. Nothing that is already there is overwritten."""
    if folder.is_file():
        raise InputError(Problem(str(folder), "it is a file. Name a folder."))
    if taken := [name for name in PARTS if (folder / name).exists()]:
        raise InputError(Problem(str(folder), f"it already has {taken[0]}. Name another folder."))
    folder.mkdir(parents=True, exist_ok=True)
    for name in PARTS:
        source = bundled_project() / name
        if source.is_dir():
            ignore = shutil.ignore_patterns("__pycache__", ".*")
            shutil.copytree(source, folder / name, ignore=ignore, copy_function=shutil.copyfile)
        else:
            shutil.copyfile(source, folder / name)


def require_working_folder() -> None:
    if not Path("Snakefile").exists():
        raise InputError("This folder has no Snakefile. Make one with `flueprint init DIR`.")


def run_workflow(cores: int, arguments: Sequence[str] = (), log: TextIO | None = None) -> None:
    """Run the current folder's workflow with this Python.

    Raises what a job had to tell the user, or else `CalledProcessError`.
    """
    require_working_folder()
    forget_failures()
    command = [sys.executable, "-m", "snakemake", "--cores", str(cores), *arguments]
    try:
        subprocess.run(command, stdout=log, stderr=log, check=True)
    except subprocess.CalledProcessError as error:
        raise failure() or error from None
