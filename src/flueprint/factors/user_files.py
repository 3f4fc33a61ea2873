"""What reading a user's stack tests and factor lists has in common."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TypeVar

from flueprint.core.config import UserFile
from flueprint.core.errors import InputError, Problem
from flueprint.core.spellings import fold
from flueprint.core.yaml_files import YamlFile
from flueprint.tabular.problems import Remark, listed
from flueprint.tabular.reader import Column, Table

File = TypeVar("File", bound=UserFile)
Result = TypeVar("Result")


class Fault(Exception):
    """Why a line cannot be used. The message is about the cell in `column`."""

    def __init__(self, column: str, message: str) -> None:
        super().__init__(message)
        self.column = column


@contextmanager
def blame(column: str) -> Iterator[None]:
    """Turn a ValueError, such as an unknown unit or spelling, into a fault of `column`."""
    try:
        yield
    except ValueError as error:
        raise Fault(column, str(error)) from None


@cache
def declared_columns(path: Path) -> dict[str, list[Column]]:
    """The columns of each layout that the YAML file at `path` declares."""
    return {
        layout: [Column(name, tuple(own.pop("spellings", ())), **own) for name, own in each.items()]
        for layout, each in YamlFile(path).data.items()
    }


def read_each(
    files: Iterable[File], read: Callable[[File], Result], taken: Collection[str]
) -> list[Result]:
    """`read` each file, whose name must not be `taken`. Raises InputError with all problems."""
    results = []
    problems: list[Problem | str] = []
    for source in files:
        try:
            if source.key in taken or source.key == "sources":
                message = f'"{source.key}" names other factors, or a document. Give it a `name`.'
                raise InputError(Problem(source.file, message))
            results.append(read(source))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return results


def unread_columns(table: Table, spare: Iterable[str] = ()) -> Iterator[Remark]:
    """Name the columns that are neither read nor filtered on, and the `spare` ones."""
    filters = set(map(fold, (*table.mapping.keep, *table.mapping.drop)))
    if unread := [text for text in (*table.header.unused, *spare) if fold(text) not in filters]:
        yield Remark("unread-column", 0, f"These columns are not read: {listed(unread)}.")
