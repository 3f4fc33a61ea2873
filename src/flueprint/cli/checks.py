"""`flueprint check-document`, `check-planted` and `check-intervals`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import DEFAULT_BUILD, open_build
from flueprint.cli.terminal import say


def check_document(
    folder: Annotated[Path, typer.Argument(help="A document's folder, as raw/<document>.")],
    cells: Annotated[
        Path | None, typer.Option(help="Write the cells to this Parquet or CSV file.")
    ] = None,
) -> None:
    """Read one document's raw tables, and list its problems."""
    from flueprint.core.schema import write_table
    from flueprint.core.tables.documents import Cell
    from flueprint.documents.reading import read_corpus

    corpus = read_corpus(folder.parent, only=[folder.name])
    if cells:
        write_table(cells, Cell, corpus.cells.values())
    statuses = Counter(cell.status for cell in corpus.cells.values())
    summary = ", ".join(f"{n} {status}" for status, n in statuses.most_common())
    say(f"{len(corpus.tables)} tables; cells: {summary}")


def check_planted(
    raw: Annotated[Path, typer.Argument(help="Your own documents, if any.")] = Path("raw"),
) -> None:
    """Plant one-digit errors in the documents, and say how many the cross-checks catch."""
    from flueprint.documents.checks.planted_errors import describe

    say("\n".join(describe(raw)))


def check_intervals(
    folder: Annotated[Path, typer.Argument(help="A build or a release.")] = DEFAULT_BUILD,
) -> None:
    """Print a build's default spreads, and how well its intervals hold what is left out."""
    from flueprint.core.project import open_project
    from flueprint.inventory.uncertainty.trial_text import describe

    build = open_build(folder).layout
    say("\n".join(describe(build, open_project().config.uncertainty)))
