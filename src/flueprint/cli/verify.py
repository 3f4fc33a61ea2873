"""`flueprint verify`."""

from pathlib import Path
from typing import Annotated

import typer

from flueprint.cli.options import DEFAULT_BUILD
from flueprint.cli.terminal import say
from flueprint.core.progress import progress

_FOLDER_HELP = "A build, a release, or a folder written by `estimate -o` or `wte -o`."


def verify(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help=_FOLDER_HELP)] = DEFAULT_BUILD,
) -> None:
    """Recompute a build from its leaves; exit 1 and name each place that does not agree."""
    from flueprint.audit.verify import run

    with progress("Verifying") as advance:
        summary = run.verify(folder, advance)
    say(f"{folder} is verified.", "bold green")
    width = max(len(f"{number:,}") for number in summary.checked.values())
    for noun, number in summary.checked.items():
        say(f"  {number:>{width},} {noun}{'' if number == 1 else 's'}")
    for what in summary.not_checked:
        say(f"Not checked: {what}.")
