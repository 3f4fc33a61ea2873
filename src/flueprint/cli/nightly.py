"""`flueprint nightly`."""

from typing import Annotated

import typer

from flueprint.cli.options import ConfigFile, Cores
from flueprint.cli.terminal import say


def nightly(
    cores: Cores = 4,
    config: ConfigFile = None,
    accept: Annotated[bool, typer.Option("--accept", help="Publish the held release.")] = False,
    profile: Annotated[
        str | None, typer.Option(help="A Snakemake profile, such as profiles/slurm.")
    ] = None,
) -> None:
    """Build, check and publish a release, if anything changed.

    Exits 0 if it published or had nothing to do, 1 if a check failed, 2 on bad input, 3 if the
    release is held, 4 beside another run, and 5 on any other failure.
    """
    from flueprint.project.nightly import run

    extra = ["--profile", profile] if profile else []
    outcome = run.nightly(cores=cores, accept=accept, config_file=config, extra=extra)
    say(outcome.message, "red" if outcome.code else "", stderr=bool(outcome.code))
    raise typer.Exit(int(outcome.code))
