"""Raw folders to a corpus."""

import re
from collections.abc import Iterable
from pathlib import Path

from flueprint.core.errors import InputError, Problem
from flueprint.core.raw_folders import document_folders, outdated_files, packaged_documents
from flueprint.core.tables.documents import Cell, Document, Origin, PrintedTable
from flueprint.core.yaml_files import YamlFile, load_yaml
from flueprint.documents.corpus import Corpus
from flueprint.documents.errata import ERRATA_COLUMNS, apply_errata
from flueprint.documents.prose import read_prose
from flueprint.documents.records import Record, cell_ids, read_records
from flueprint.documents.rules import Rules
from flueprint.documents.specs import DocumentSpec
from flueprint.documents.tables import TableReader

_NOT_TABLES = {"prose", "references", "authors", "assessments", "repairs", "errata"}


def read_corpus(raw: Path, *, errata: bool = True, only: Iterable[str] | None = None) -> Corpus:
    """Read the packaged documents and the user's own. All problems are reported at once.

    Args:
        raw: The user's folder of documents, which need not exist.
        errata: Whether to correct the documents' own errors.
        only: The names of the documents to read; by default all.
    """
    documents, tables, cells = [], [], []
    problems: list[Problem | str] = []
    for folder in document_folders(raw, only or None).values():
        try:
            document, own_tables, own_cells = _read_document(folder, errata)
        except InputError as error:
            problems += error.problems
            continue
        documents.append(document)
        tables += own_tables
        cells += own_cells
    if problems:
        raise InputError(*problems)
    return Corpus(documents, tables, cells)


def _read_document(folder: Path, errata: bool) -> tuple[Document, list[PrintedTable], list[Cell]]:
    if _origin(folder) == "override" and not (folder / "document.yaml").exists():
        message = (
            "a local document replaces the packaged one whole, but this has no document.yaml. "
            f"Add the files that it lacks with `flueprint copy-document {folder.name}`."
        )
        raise InputError(Problem(folder.as_posix(), message))
    spec = load_yaml(folder / "document.yaml", DocumentSpec)
    repairs = read_records(folder / "repairs.csv", "table line column found reads source reason")
    corrections = read_records(folder / "errata.csv", ERRATA_COLUMNS)
    paths = [path for path in folder.glob("*.csv") if path.stem not in _NOT_TABLES]
    problems: list[Problem | str] = [
        repair.problem("table", f'there is no table "{repair["table"]}".')
        for repair in repairs
        if folder / f"{repair['table']}.csv" not in paths
    ]
    tables, cells = read_prose(folder)
    for path in sorted(paths, key=_printed_order):
        try:
            own_repairs = [repair for repair in repairs if repair["table"] == path.stem]
            table, own_cells = TableReader(path, spec, own_repairs).read()
        except InputError as error:
            problems += error.problems
            continue
        tables.append(table)
        cells += own_cells
    if not problems:
        known = {cell.cell_id for cell in cells}
        problems += _dangling(folder.name, repairs, "source", known)
        problems += _dangling(folder.name, corrections, "evidence", known)
    if problems:
        raise InputError(*problems)
    return _document(folder, spec), tables, apply_errata(folder.name, cells, corrections, errata)


def _document(folder: Path, spec: DocumentSpec) -> Document:
    references = read_records(folder / "references.csv", "number year citation")
    named = read_records(folder / "authors.csv", "reference authors")
    authors = {record.fields["reference"]: record.fields["authors"] for record in named}
    for record in references:
        record.fields["authors"] = authors.get(record.fields["number"], "")
    assessments = read_records(
        folder / "assessments.csv", "reference applies_to rating reason section facility note"
    )
    rules = {}
    if (folder / "rules.yaml").exists():
        file = YamlFile(folder / "rules.yaml")
        file.parse(Rules)
        rules = file.data
    return Document(
        document=folder.name,
        title=spec.title,
        citation=spec.citation,
        authors=spec.authors or None,
        year=spec.year,
        region=spec.region,
        notes=spec.notes,
        references=[record.fields | {"line": str(record.line)} for record in references],
        assessments=[record.fields | {"line": str(record.line)} for record in assessments],
        rules=rules,
        origin=_origin(folder),
        outdated=outdated_files(folder) if _origin(folder) == "override" else (),
    )


def _origin(folder: Path) -> Origin:
    packaged = packaged_documents().get(folder.name)
    return "packaged" if folder == packaged else "override" if packaged else "local"


def _dangling(document: str, records: list[Record], column: str, known: set[str]) -> list[Problem]:
    return [
        record.problem(column, f"there is no {cell_id}.")
        for record in records
        for cell_id in cell_ids(document, record[column])
        if cell_id.startswith(f"cell:{document}/") and cell_id not in known
    ]


def _printed_order(path: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(4), path.stem)
