"""A document's `checks.yaml`: which of its figures should give which others."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from flueprint.core.errors import InputError, nearest
from flueprint.core.raw_folders import document_folders
from flueprint.core.tables.documents import Cell, PrintedTable
from flueprint.core.units import convertible
from flueprint.core.yaml_files import KeyPath, StrictModel, YamlFile
from flueprint.documents.corpus import Corpus
from flueprint.documents.records import cell_ids

Measure = Literal["plants", "plant-capacity", "unit-capacity", "combustors", "start-year"]


class Tally(StrictModel):
    """A figure that the rows of a table of plants should give."""

    cell: str
    table: str
    of: Measure = "plants"
    take: Literal["sum", "least", "most"] = "sum"
    where: dict[str, str] = Field(default_factory=dict)
    at_least: bool = False


class Formula(StrictModel):
    cell: str
    of: tuple[str, ...] = Field(min_length=2)


class Range(StrictModel):
    cell: str
    low: str
    high: str


class Quotation(StrictModel):
    """Factors that another document prints too. `ours` and `theirs` pick cells by meaning."""

    document: str
    ours: dict[str, str] = Field(default_factory=dict)
    theirs: dict[str, str] = Field(default_factory=dict)
    match: tuple[str, ...] = Field(min_length=1)


class Checks(StrictModel):
    same: tuple[tuple[str, str], ...] = ()
    ranges: tuple[Range, ...] = ()
    sums: tuple[Formula, ...] = ()
    products: tuple[Formula, ...] = ()
    tallies: tuple[Tally, ...] = ()
    quotations: tuple[Quotation, ...] = ()


class ChecksFile:
    """A document's checks, with look-ups whose errors name the line."""

    def __init__(self, path: Path) -> None:
        self.document = path.parent.name
        self.file = YamlFile(path)
        self.checks = self.file.parse(Checks)

    def cells(self, corpus: Corpus, key: KeyPath, *names: str) -> tuple[Cell, ...]:
        """The named cells, or none if one of them has no value to check."""
        wanted = cell_ids(self.document, " ".join(names))
        if missing := [cell_id for cell_id in wanted if cell_id not in corpus.cells]:
            raise InputError(self.file.problem(key, f"there is no {missing[0]}."))
        cells = tuple(corpus.cells[cell_id] for cell_id in wanted)
        return cells if all(cell.value is not None for cell in cells) else ()

    def plants(self, corpus: Corpus, key: KeyPath, name: str) -> PrintedTable:
        tables = {t.table: t for t in corpus.of_kind("plants") if t.document == self.document}
        if name not in tables:
            message = f'there is no table of plants "{name}". {nearest(name, tables)}'
            raise InputError(self.file.problem(key, message.strip()))
        return tables[name]

    def require_unit(self, key: KeyPath, unit: str, *cells: Cell) -> None:
        for cell in cells:
            if not convertible(cell.unit, unit):
                message = f'{cell.cell_id} is in "{cell.unit}", which cannot become "{unit}".'
                raise InputError(self.file.problem(key, message))


def read_checks(corpus: Corpus, raw: Path) -> list[ChecksFile]:
    paths = (folder / "checks.yaml" for folder in document_folders(raw, corpus.documents).values())
    return [ChecksFile(path) for path in paths if path.exists()]
