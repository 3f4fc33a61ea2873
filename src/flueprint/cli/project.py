"""`flueprint init` and `flueprint run`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.terminal import say


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
) -> None:
    """Make a working folder with the workflow, the config and the raw tables."""
    from flueprint.core.working_folder import create_working_folder

    create_working_folder(folder)
    say(f"Made {folder}. Edit its config/config.yaml if you like, then run `flueprint run` in it.")


def run(
    context: typer.Context,
    cores: Annotated[int, typer.Option("--cores", "-c", min=1, help="Jobs to run at once.")] = 4,
) -> None:
    """Run the workflow in this folder. Other arguments go to Snakemake, such as --config."""
    import subprocess

    from flueprint.core.working_folder import snakemake_command

    raise typer.Exit(subprocess.run(snakemake_command(cores, context.args), check=False).returncode)
