"""`flueprint init`, `run`, `upgrade` and `copy-document`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import Cores
from flueprint.cli.terminal import say
from flueprint.core.errors import CheckFailed, InputError


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    examples: Annotated[
        bool, typer.Option("--examples", help="Add example inputs, a scenario and a Slurm profile.")
    ] = False,
) -> None:
    """Make a working folder with a short Snakefile and config, for your own inputs."""
    from flueprint.project.working_folder import create_working_folder

    create_working_folder(folder, examples)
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


def upgrade() -> None:
    """In a version 1 folder: back up and remove the unedited copies, and keep every edit."""
    from flueprint.version1 import upgrade

    for done in upgrade.upgrade():
        say(done)


def copy_document(name: Annotated[str, typer.Argument(help="Such as ap42-sludge.")]) -> None:
    """Copy a packaged document to raw/ in this folder, where your edits override it."""
    from flueprint.project import working_folder

    say(f"Edit the tables in {working_folder.copy_document(name)}/.")
