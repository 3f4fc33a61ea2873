"""What the source documents print."""

from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from flueprint.core.schema import Doc

CellStatus = Literal[
    "ok", "repaired", "corrected", "illegible", "ghost", "no-data", "negligible", "not-detected",
    "nil",
]  # fmt: skip
Origin = Literal["packaged", "local", "override"]


@dataclass(frozen=True, kw_only=True)
class Document:
    """One row per source document."""

    document: Annotated[str, Doc("The name of its folder in `raw/`", unique=True)]
    title: Annotated[str, Doc("Its title")]
    citation: Annotated[str, Doc("Its full citation")]
    year: Annotated[int | None, Doc("The year of its last update")] = None
    region: Annotated[str | None, Doc("Where its data come from")] = None
    notes: Annotated[tuple[str, ...], Doc("Remarks on the transcription")] = ()
    references: Annotated[list[dict[str, str]], Doc("Its `references.csv`, with authors")]
    assessments: Annotated[list[dict[str, str]], Doc("The rows of its `assessments.csv`")]
    rules: Annotated[dict[str, Any], Doc("Its `rules.yaml`: which factors suit which plants")]
    origin: Annotated[
        Origin, Doc("`local` is the user's own; `override` is theirs in place of the packaged one")
    ] = "packaged"
    outdated: Annotated[
        tuple[str, ...], Doc("Of an override: its files that lack the corrections since version 1")
    ] = ()
    authors: Annotated[str | None, Doc("As its citation names them, between semicolons")] = None


@dataclass(frozen=True, kw_only=True)
class PrintedTable:
    """One row per printed table, with its text laid out as printed."""

    document: Annotated[str, Doc("The document that prints it")]
    table: Annotated[str, Doc("Its printed number, or `prose` for numbers from the running text")]
    title: Annotated[str, Doc("Its title")]
    kind: Annotated[str, Doc("What it holds: `tests`, `factors`, `plants`, ...")]
    header: Annotated[tuple[str, ...], Doc("The printed column headings")]
    keys: Annotated[tuple[str, ...], Doc("The key of each column")]
    rows: Annotated[list[list[str]], Doc("The printed rows; the first is line 2")]
    meanings: Annotated[list[dict[str, str]], Doc("What each row means")]
    footnotes: Annotated[dict[str, str], Doc("Footnotes by mark")] = field(default_factory=dict)
    notes: Annotated[tuple[str, ...], Doc("Other notes")] = ()
    twin: Annotated[str | None, Doc("The table with the same values in English units")] = None
    repeats: Annotated[str | None, Doc("The table whose rows this one repeats")] = None
    match: Annotated[tuple[str, ...], Doc("The fields that pair the repeated rows")] = ()


@dataclass(frozen=True, kw_only=True, slots=True)
class Cell:
    """One row per printed number."""

    cell_id: Annotated[str, Doc("`cell:<document>/<table>/r<line>/<column key>`", unique=True)]
    document: Annotated[str, Doc("The document that prints it")]
    table: Annotated[str, Doc("The table's printed number, or `prose`")]
    row: Annotated[str, Doc("The row's headings and labels; for prose, the section and subject")]
    column: Annotated[str, Doc("The column's heading")]
    printed: Annotated[str, Doc("The number as the text has it, before any repair")]
    value: Annotated[float | None, Doc("The number in `unit`, after repairs and errata")]
    unit: Annotated[str, Doc("The printed unit; `ton` is the short ton")]
    status: Annotated[CellStatus, Doc("`corrected` is by an erratum; `ghost` was made up by OCR")]
    line: Annotated[int, Doc("The row's line in the raw CSV file")]
    position: Annotated[int, Doc("The column's place in the table, from 0")]
    key: Annotated[str, Doc("The column's key, with `-english`, `-low` or `-high` for a part")]
    reading: Annotated[str, Doc("The digits of `value`, which show its rounding")]
    meaning: Annotated[dict[str, str], Doc("What the table, row and column say that it is")]
    flags: Annotated[tuple[str, ...], Doc("What its footnotes mean, such as `one-data-point`")] = ()
    notes: Annotated[tuple[str, ...], Doc("Its footnotes, and repairs to its row's labels")] = ()
    repair: Annotated[str | None, Doc("Why it was repaired")] = None
    repaired_from: Annotated[tuple[str, ...], Doc("The cells that the repair came from")] = ()
    erratum: Annotated[str | None, Doc("Why it was corrected")] = None
    erratum_evidence: Annotated[tuple[str, ...], Doc("The cells that show the error")] = ()
    printed_value: Annotated[float | None, Doc("The number before any erratum")] = None
    printed_unit: Annotated[str, Doc("The unit before any erratum")] = ""

    @property
    def place(self) -> str:
        """Where a reader finds it."""
        if self.table == "prose":
            return f"{self.document}, {self.row}"
        return f'{self.document} Table {self.table}, row "{self.row}", column "{self.column}"'


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One row per finding and cell that it names."""

    finding_id: Annotated[str, Doc("`finding:<kind>/<subject>`; shared by a finding's rows")]
    cell_id: Annotated[str, Doc("A cell, or an input line, that the finding is about")]
    kind: Annotated[str, Doc("The check that raised it")]
    message: Annotated[str, Doc("What disagrees, with the figures")]
    status: Annotated[Literal["open", "corrected"], Doc("Whether an erratum settles it")] = "open"
    level: Annotated[
        Literal["warning", "note"] | None, Doc("For a user's file: the level of its notice")
    ] = None


@dataclass(frozen=True, kw_only=True)
class Recomputed:
    """One row per printed result that other printed figures should give."""

    cell_id: Annotated[str, Doc("The printed result", unique=True)]
    document: Annotated[str, Doc("Its document")]
    table: Annotated[str, Doc("Its table")]
    printed_value: Annotated[float | None, Doc("As printed, in the cell's unit")]
    recomputed_value: Annotated[float | None, Doc("As recomputed, in the cell's unit")]
    verdict: Annotated[Literal["agrees", "differs", "not-derivable"], Doc("Allowing for rounding")]
    cause: Annotated[str | None, Doc("Why it differs or cannot be derived")] = None
    value_id: Annotated[str | None, Doc("The recomputed value's identifier, to trace")] = None
    printed_rating: Annotated[str | None, Doc("A factor's published rating")] = None
    recomputed_rating: Annotated[str | None, Doc("Its derived rating")] = None
    rating_cause: Annotated[str | None, Doc("Why the two ratings differ")] = None
