"""`flueprint export`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import DEFAULT_BUILD, Build
from flueprint.cli.terminal import say, warn

_NOTES_SHOWN = 20
_FORMAT_HELP = "xlsx, ff10, nfr, geojson, datapackage, prov or bibtex."
_OUTPUT_HELP = "A file or folder; by default in exports/. - prints ff10, geojson, prov or bibtex."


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
    template: Annotated[
        Path | None, typer.Option(help="For nfr: your own Annex I workbook, to fill a copy of.")
    ] = None,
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
        template=template,
    )
    is_printed = done.path == STANDARD_OUTPUT or not done.path.is_file()
    if not is_printed:
        say(f"Wrote {done.path}.", "bold")
    if done.notes.summary:
        say(done.notes.summary, stderr=is_printed)
    notes = [f"{kind}: {text}" for kind, text in done.notes if kind != "Warning"]
    for note in notes[:_NOTES_SHOWN]:
        say(note, stderr=is_printed)
    if notes[_NOTES_SHOWN:]:
        say(f"The file has {len(notes) - _NOTES_SHOWN:,} more notes.", "dim", stderr=is_printed)
    for text in done.notes.warnings:
        warn(f"warning: {text}")
