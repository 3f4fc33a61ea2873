"""`flueprint trace`."""

import json
import textwrap
from typing import TYPE_CHECKING, Annotated

import typer
from rich.text import Text

from flueprint.cli.options import DEFAULT_BUILD, Build, Json, open_build
from flueprint.cli.terminal import console
from flueprint.core.text import printable

if TYPE_CHECKING:
    from flueprint.audit.trace.tree import Trace

_STYLES = {"title": "bold", "id": "cyan", "fact": ""}
_NARROWEST = 30
_CONTINUED = str.maketrans("├└─", "│  ")


def trace(
    identifier: Annotated[
        str, typer.Argument(metavar="ID", help="A total, emission, factor, cell, ...")
    ],
    build: Build = DEFAULT_BUILD,
    as_json: Json = False,
    lines: Annotated[
        int, typer.Option(min=0, help="Emissions to show for each factor of a total.")
    ] = 3,
    depth: Annotated[int | None, typer.Option(min=0, help="Levels of the tree to print.")] = None,
) -> None:
    """Follow any identifier down to printed cells, input lines and citations."""
    from flueprint.audit.trace import inventory

    tree = inventory.trace(open_build(build), identifier, lines)
    if as_json:
        print(json.dumps(tree.to_dict(), indent=1))
    else:
        _print(tree, depth)


def _print(tree: "Trace", depth: int | None) -> None:
    out = console()
    page = Text()
    for branch, role, text in tree.lines(depth):
        parts = [printable(" ".join(text.split("\n")))]
        if out.is_terminal and role != "id":  # an identifier stays whole, to be copied
            width = max(out.width - len(branch) - 2, _NARROWEST)
            parts = textwrap.wrap(parts[0], width, break_long_words=False, break_on_hyphens=False)
        for number, part in enumerate(parts):
            page.append(branch.translate(_CONTINUED) + "  " if number else branch, "dim")
            page.append(part + "\n", _STYLES[role])
    out.print(page, soft_wrap=True, end="")
