"""`flueprint diff`."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import Json, open_build


def diff(
    before: Annotated[Path, typer.Argument(metavar="A", help="The earlier build or release.")],
    after: Annotated[Path, typer.Argument(metavar="B", help="The later one.")],
    as_json: Json = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
) -> None:
    """Say why totals moved: activity, factor value, factor choice, or lines added or removed."""
    from flueprint.audit.diff import changes, text
    from flueprint.core.csv_files import write_csv
    from flueprint.core.schema import to_arrow
    from flueprint.core.tables.changes import Change

    found = changes.diff(open_build(before), open_build(after))
    if as_json:
        print(json.dumps([asdict(change) for change in found], indent=1))
    elif as_csv:
        write_csv(to_arrow(Change, found), sys.stdout)
    else:
        print(text.describe(found), end="")
