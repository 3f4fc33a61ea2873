"""A folder in which the workflow runs. It holds the user's choices and inputs, and no more."""

import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from flueprint.core.digests import files_under
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.packaged import bundled_project
from flueprint.core.raw_folders import RAW, packaged_documents
from flueprint.project.workflow import failure, forget_failures

TEMPLATE = Path(__file__).with_name("template")
_EXAMPLES = ("examples", "profiles", "scenarios")


def create_working_folder(folder: Path, examples: bool = False) -> None:
    """Make a working folder. Nothing that is already there is overwritten.

    Args:
        folder: A new folder, or one with no Snakefile and no config.
        examples: Whether to add the example inputs, the scenario and the Slurm profile.
    """
    if folder.is_file():
        raise InputError(Problem(str(folder), "it is a file. Name a folder."))
    if taken := [name for name in ("Snakefile", "config") if (folder / name).exists()]:
        raise InputError(Problem(str(folder), f"it already has {taken[0]}. Name another folder."))
    copy_missing(TEMPLATE, folder)
    for name in _EXAMPLES if examples else ():
        copy_missing(bundled_project() / name, folder / name)


def copy_document(name: str, raw: Path = RAW) -> Path:
    """Copy a packaged document to where the user can edit it. Files already there are kept."""
    packaged = packaged_documents()
    if name not in packaged:
        raise InputError(f'There is no packaged document "{name}". {nearest(name, packaged)}')
    copy_missing(packaged[name], raw / name)
    return raw / name


def copy_missing(source: Path, target: Path) -> None:
    for path in files_under(source):
        if not (copy := target / path.relative_to(source)).exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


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
