"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from flueprint.cli.terminal import warn

if TYPE_CHECKING:
    from flueprint.results.store import Store

DEFAULT_BUILD = Path("build")

Build = Annotated[Path, typer.Option("--build", "-b", help="A build folder or a release.")]
ConfigFile = Annotated[
    Path | None,
    typer.Option("--config", help="A config file; by default the working folder's, if it has one."),
]
MappingFile = Annotated[
    Path | None, typer.Option("--mapping", help="A YAML file that says how to read the file.")
]
Cores = Annotated[int, typer.Option("--cores", min=1, help="Jobs to run at once.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def open_build(folder: Path) -> "Store":
    """An unfinished build opens too, since a trace is how its fault is found."""
    from flueprint.results.store import UNFINISHED, Store

    store = Store(folder)
    if store.is_unfinished:
        warn(f"{folder}: {UNFINISHED}")
    return store
