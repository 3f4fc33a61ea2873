"""Printing for people. Users' text is never read as markup or as control codes."""

import os
import sys
from collections.abc import Iterable, Sequence
from typing import IO

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from flueprint.core.text import printable

_PIPE_WIDTH = 200


def discard_output(stream: IO[str]) -> None:
    """For when the reader, such as `head`, has had enough. That is no failure of the command."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


class _Console(Console):
    def on_broken_pipe(self) -> None:
        discard_output(self.file)


def console(stderr: bool = False) -> Console:
    is_terminal = (sys.stderr if stderr else sys.stdout).isatty()
    width = None if is_terminal else _PIPE_WIDTH
    return _Console(stderr=stderr, markup=False, highlight=False, emoji=False, width=width)


def say(text: str, style: str = "", *, stderr: bool = False) -> None:
    console(stderr).print(Text(printable(text), style), soft_wrap=True)


def warn(text: str) -> None:
    say(text, "yellow", stderr=True)


def print_table(
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    *,
    title: str = "",
    right: Iterable[str] = (),
) -> None:
    """`right` names the columns of numbers. Long text folds, so nothing is cut off."""
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    numbers = set(right)
    for name in header:
        heading = Text(printable(name))
        if name in numbers:
            table.add_column(heading, justify="right", no_wrap=True)
        else:
            table.add_column(heading, overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(field)) for field in row))
    if title:
        say(title, "bold")
    console().print(table)
