"""`flueprint estimate`."""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from flueprint.cli.options import ConfigFile, MappingFile
from flueprint.cli.terminal import print_table, say, warn
from flueprint.core.errors import InputError, Problem
from flueprint.core.progress import progress
from flueprint.core.scratch import scratch_beside
from flueprint.core.text import count, mass

if TYPE_CHECKING:
    from flueprint.api import Inventory
    from flueprint.core.tables.inventory import Total
    from flueprint.results.store import Store

_OUTPUT_HELP = "A .csv or .parquet file for the emissions, or a folder for a whole build."


def estimate(
    file: Annotated[Path, typer.Argument(help="An activity file, or a bundled data set's name.")],
    mapping: MappingFile = None,
    config: ConfigFile = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help=_OUTPUT_HELP)] = None,
    skip_invalid: Annotated[
        bool, typer.Option("--skip-invalid", help="Set invalid lines aside in a file, and go on.")
    ] = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Take each warning for an error, and write nothing.")
    ] = False,
    reported: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="The plants' own reported emissions. May be repeated."),
    ] = None,
    reported_mapping: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A YAML file that says how to read those.")
    ] = None,
    decisions: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Accepts or rejects reported values.")
    ] = None,
) -> None:
    """Estimate one file's emissions: totals on a terminal, every emission as CSV on a pipe."""
    from flueprint import api
    from flueprint.core.project import open_project
    from flueprint.publish import extracts

    is_file = output is not None and bool(output.suffix) and not output.is_dir()
    if output and is_file and output.suffix.lower() not in extracts.SUFFIXES:
        raise InputError(Problem(str(output), "the output must be .csv, .parquet or a folder."))
    if output and output.exists() and file.exists() and output.samefile(file):
        raise InputError(Problem(str(output), "the output would overwrite the activity file."))
    for given in filter(None, [*(reported or ()), decisions]):
        if output and output.exists() and given.exists() and output.samefile(given):
            raise InputError(Problem(str(output), "the output would overwrite an input file."))
    flags = {"skip_invalid": skip_invalid, "strict": strict}
    project = open_project(config, **{key: True for key, is_given in flags.items() if is_given})
    with scratch_beside(output) if output and is_file else nullcontext() as scratch:
        with progress("Estimating") as advance:
            inventory = api.estimate(
                file,
                project,
                mapping=mapping,
                folder=scratch or output,
                audit=not is_file,
                progress=advance,
                reported=reported,
                reported_mapping=reported_mapping,
                decisions=decisions,
            )
        _deliver(inventory, output, is_file)


def _deliver(inventory: "Inventory", output: Path | None, is_file: bool) -> None:
    """The results first and the warnings last, where they are seen."""
    from flueprint.publish import extracts
    from flueprint.results.layout import Layout
    from flueprint.results.notices import notice_lines
    from flueprint.results.store import Store

    store = Store(inventory.folder)
    notices = store.layout.read(Layout.notices)
    beside = output.parent if output and is_file else Path()
    set_aside = extracts.keep_set_aside(store, beside if is_file or not output else None)
    try:
        _write_results(store, output, is_file)
    finally:  # a reader such as `head` may close the pipe
        for line in notice_lines(notices, "note"):
            say(line, "dim", stderr=True)
        if set_aside:
            say(f"note: The lines set aside are in {set_aside}, and in no total.", stderr=True)
        for line in notice_lines(notices, "warning"):
            warn(line)


def _write_results(store: "Store", output: Path | None, is_file: bool) -> None:
    from flueprint.publish import extracts

    if output and is_file:
        extracts.save_emissions(store, output)
    elif output is None and not sys.stdout.isatty():
        extracts.write_emissions_csv(store, sys.stdout.buffer)
        sys.stdout.flush()
        return
    if sys.stdout.isatty():
        _print_totals(store)
    if output:
        tip = "" if is_file else f" The report is {store.layout.report}."
        say(f"The emissions are in {output}.{tip}", stderr=True)
    else:
        say("Add -o FOLDER to keep each plant's emissions and trace them.", "dim")


def _reported_share(total: "Total") -> str:
    is_reported = total.reported_kg and total.emission_kg
    return f"{(total.reported_kg or 0) / (total.emission_kg or 1):.0%}" if is_reported else ""


def _print_totals(store: "Store") -> None:
    totals = store.totals.all()
    known = [total for total in totals if total.status != "NE"]
    has_reports = any(total.reported_kg for total in known)
    rows = (
        [
            str(total.year),
            total.category,
            total.pollutant,
            mass(total.emission_kg) if total.status != "negligible" else total.status,
            f"{total.coverage:.1%}",
            f"{total.lines_estimated + total.lines_negligible:,} of {total.lines:,}",
            *[_reported_share(total)] * has_reports,
            "" if total.complete else "*",
        ]
        for total in known
    )
    header = ["Year", "Category", "Pollutant", "Emission", "Coverage", "Lines"]
    header += [*["Reported"] * has_reports, ""]
    print_table(header, rows, right=header[3:-1])
    if not all(total.complete for total in known):
        say("* Not complete: some lines have no amount or no factor, or were set aside.")
    if gaps := list(dict.fromkeys(total.pollutant for total in totals if total.status == "NE")):
        say(
            f"\nNot estimated, in {count(len(totals) - len(known), 'total')}: {'; '.join(gaps)}",
            "dim",
        )
