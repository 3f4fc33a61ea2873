"""The CSV files of a raw folder, line by line."""

import csv
from dataclasses import dataclass
from pathlib import Path

from flueprint.core.errors import InputError, Problem
from flueprint.core.units import UnitError, check_unit
from flueprint.core.yaml_files import read_text
from flueprint.documents.fields import parse_field, to_decimal


@dataclass(frozen=True)
class Record:
    """One line of a file with named columns."""

    file: str
    line: int
    fields: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.fields[column]

    def problem(self, column: str, message: str) -> Problem:
        return Problem(self.file, message, self.line, column)

    def number(self, column: str) -> float:
        """The value of a field that must hold exactly one printed number."""
        field = parse_field(self[column])
        if field is None or field.parts != {"": self[column]}:
            raise InputError(self.problem(column, f'"{self[column]}" is not one number.'))
        return float(to_decimal(self[column]))

    def unit(self) -> str:
        """The field `unit`, which must be empty or a known unit."""
        try:
            check_unit(self["unit"])
        except UnitError as error:
            raise InputError(self.problem("unit", f"{error}.")) from None
        return self["unit"]


def read_grid(path: Path) -> list[list[str]]:
    """Every line's fields, the header first. All lines are as wide as the header."""
    lines = read_text(path).replace("\r\n", "\n").rstrip("\n").split("\n")
    grid: list[list[str]] = []
    problems = []
    for number, text in enumerate(lines, 1):
        try:
            fields = [field.strip() for field in next(csv.reader([text], strict=True))]
        except csv.Error as error:
            raise InputError(Problem(str(path), f"broken quoting: {error}.", number)) from None
        width = len(grid[0]) if grid else len(fields)
        if fields and len(fields) != width:
            message = f"{len(fields)} fields, but the header has {width}. Quote any with a comma."
            problems.append(Problem(str(path), message, number))
        grid.append(fields or [""] * width)
    if problems:
        raise InputError(*problems)
    return grid


def read_records(path: Path, columns: str) -> list[Record]:
    """The lines of an optional file that must have these space-separated columns."""
    if not path.exists():
        return []
    header, *rows = read_grid(path)
    if missing := [column for column in columns.split() if column not in header]:
        raise InputError(Problem(str(path), f"the header lacks {', '.join(missing)}.", 1))
    return [
        Record(str(path), line, dict(zip(header, row, strict=True)))
        for line, row in enumerate(rows, 2)
        if any(row)
    ]


def cell_ids(document: str, listed: str) -> tuple[str, ...]:
    """The identifiers of cells that a document's own files list in short, as `4-2/r5/esp`."""
    names = listed.replace(";", " ").split()
    return tuple(name if name.startswith("cell:") else f"cell:{document}/{name}" for name in names)
