"""`flueprint init` and `flueprint run`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import Cores
from flueprint.cli.terminal import say
from flueprint.core.errors import CheckFailed, InputError


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
) -> None:
    """Make a working folder with the workflow, the config and the raw tables."""
    from flueprint.project.working_folder import create_working_folder

    create_working_folder(folder)
    say(f"Made {folder}/. Edit its config/config.yaml if you like, then `flueprint run` in it.")


def run(context: typer.Context, cores: Cores = 4) -> None:
    """Run the workflow in this folder. Other arguments go to Snakemake, such as --config."""
    from subprocess import CalledProcessError

    from flueprint.project.working_folder import require_working_folder, run_workflow

    require_working_folder()
    try:
        run_workflow(cores, context.args)
    except (InputError, CheckFailed) as error:  # the workflow has printed it
        raise typer.Exit(error.exit_code) from None
    except CalledProcessError as error:
        raise typer.Exit(error.returncode) from None
