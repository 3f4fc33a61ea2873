"""`flueprint export`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import DEFAULT_BUILD, Build
from flueprint.cli.terminal import say

_NOTES_SHOWN = 20
_FORMAT_HELP = "xlsx, ff10, nfr, datapackage, prov or bibtex."
_OUTPUT_HELP = "A file or folder; by default in exports/. - prints ff10, prov or bibtex."


def export(
    format_name: Annotated[str, typer.Argument(metavar="FORMAT", help=_FORMAT_HELP)],
    identifier: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="For prov: the identifier to trace.")
    ] = None,
    build: Build = DEFAULT_BUILD,
    output: Annotated[Path | None, typer.Option("--output", "-o", help=_OUTPUT_HELP)] = None,
    units: Annotated[
        str | None, typer.Option(metavar="metric|us", help="ff10 and nfr fix their own.")
    ] = None,
    dataset: Annotated[
        list[str] | None, typer.Option(help="Only this data set; repeat it for several.")
    ] = None,
    year: Annotated[int | None, typer.Option(help="Only this year.")] = None,
    lines: Annotated[
        int, typer.Option(min=0, help="For prov: emissions to keep for each factor of a total.")
    ] = 1000,
) -> None:
    """Write the inventory for an agency or another tool, and list what that could not carry."""
    from flueprint.publish.exports import formats
    from flueprint.publish.exports.destination import STANDARD_OUTPUT

    done = formats.export(
        format_name,
        build,
        output,
        units=units,
        datasets=dataset or (),
        year=year,
        identifier=identifier,
        lines=lines,
    )
    is_printed = done.path == STANDARD_OUTPUT or not done.path.is_file()
    if not is_printed:
        say(f"Wrote {done.path}.", "bold")
    notes = [f"{kind}: {text}" for kind, text in done.notes]
    for note in notes[:_NOTES_SHOWN]:
        say(note, stderr=is_printed)
    if notes[_NOTES_SHOWN:]:
        say(f"The file has {len(notes) - _NOTES_SHOWN:,} more notes.", "dim", stderr=is_printed)
