"""What reading a user's stack tests and factor lists has in common."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TypeVar

from flueprint.core.config import UserFile
from flueprint.core.errors import InputError, Problem
from flueprint.core.yaml_files import YamlFile
from flueprint.tabular.problems import Remark, listed
from flueprint.tabular.reader import Column, Table

File = TypeVar("File", bound=UserFile)
Result = TypeVar("Result")

_SERIAL = re.compile(r"(?i)(?:^|[\W_])(?:id|code|page)$|^(?:#|no\.?|row|line|index|table)$")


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


def in_usual_case(unit: str) -> str:
    """A mass emitted per something, with an upper-case "MG" read in the only way that it can be.

    No plant burns milligrams, and none emits megagrams of a pollutant per tonne or per hour, CO2
    apart. A lower-case "mg" is left as it is.
    """
    emitted, slash, burned = unit.partition("/")
    return re.sub(r"\bMG\b", "mg", emitted) + slash + as_burned(burned)


def as_burned(unit: str) -> str:
    """The unit of a feed: "MG" is no milligram there, and "MT" no megatonne."""
    return re.sub(r"\bMT\b", "tonne", re.sub(r"\bMG\b", "Mg", unit))


def unread_columns(
    table: Table, is_harmless: Callable[[str], bool], understood: Collection[str] = ()
) -> Iterator[Remark]:
    """Name the unread columns. Numbers may change a result, unless their heading `is_harmless`."""
    unread = [heading for heading in table.header.unread.values() if heading not in understood]
    numbers = [h for h in unread if h in table.unread_numbers and not is_harmless(h)]
    numbers = [heading for heading in numbers if not _SERIAL.search(heading)]
    if numbers:
        message = (
            f"These columns of numbers are not read: {listed(numbers)}. If one bears on the "
            "results, they are wrong. Name it under `columns` in a mapping, or remove it."
        )
        yield Remark("unread-column", 0, message, "warning")
    if others := [heading for heading in unread if heading not in numbers]:
        yield Remark("unread-column", 0, f"These columns are not read: {listed(others)}.")
