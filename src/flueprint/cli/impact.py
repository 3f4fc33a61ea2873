"""`flueprint impact`."""

import json
from typing import Annotated

import typer

from flueprint.cli.options import DEFAULT_BUILD, Build, Json, open_build
from flueprint.cli.terminal import print_table, say

_ID_HELP = (
    "A reference, cell, test, factor, assumption, activity line, FILE:LINE, "
    "or ref:sources/DOCUMENT for a whole document."
)


def impact(
    identifier: Annotated[str, typer.Argument(metavar="ID", help=_ID_HELP)],
    build: Build = DEFAULT_BUILD,
    as_json: Json = False,
    rows: Annotated[int, typer.Option(min=0, help="Rows of each table to print; 0 for all.")] = 20,
) -> None:
    """List all that rests on a reference, cell or input, and how it moves without it."""
    from flueprint.audit import impact as analysis
    from flueprint.audit.impact import text as impact_text

    found = analysis.impact(open_build(build), identifier)
    if as_json:
        print(json.dumps(found.to_dict(), indent=1))
        return
    say(found.title, "bold")
    say(found.id, "cyan")
    for line in (impact_text.headline(found), *impact_text.remarks(found)):
        say(line)
    for table in impact_text.listings(found):
        shown = table.rows[: rows or None]
        print_table(table.header, shown, title=f"\n{table.title}", right=table.numbers)
        if hidden := len(table.rows) - len(shown):
            say(f"And {hidden:,} more; --rows 0 shows all.", "dim")
