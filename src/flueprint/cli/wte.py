"""`flueprint wte`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import ConfigFile
from flueprint.cli.terminal import say, warn
from flueprint.core.errors import InputError


def wte(
    scenario: Annotated[
        str | None,
        typer.Argument(
            help="A scenario file, or the name of a configured one. Default: burnaby-800.",
            show_default=False,
        ),
    ] = None,
    config: ConfigFile = None,
    no_errata: Annotated[
        bool, typer.Option("--no-errata", help="Keep the document's known errors, as printed.")
    ] = False,
    compare: Annotated[
        str | None, typer.Option(metavar="OTHER", help="Show a second scenario beside it.")
    ] = None,
    sweep: Annotated[
        str | None,
        typer.Option(
            metavar="KEY=VALUES",
            help="Vary one scenario key: capacity_factor=0.8,0.9 or discount_rate=0:0.1:0.02.",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="Write the tables and their lineage."),
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Take each warning for an error, and write nothing.")
    ] = False,
) -> None:
    """Model a waste-to-energy plant: cost, electricity, residues and life-cycle inventory."""
    from flueprint.core.project import open_project
    from flueprint.wte.study import run_study

    project = open_project(config, errata=False) if no_errata else open_project(config)
    study = run_study(project, scenario, compare, sweep)
    if study.warnings and (strict or project.config.strict):
        raise InputError("Strict mode takes each warning for an error:", *study.warnings)
    if output is not None:
        study.write(output)
    say(study.text(output))
    for line in study.warnings:
        warn(line)
