"""The waste incineration rows of NFR Annex I, a sheet for each year."""

from collections.abc import Sequence
from pathlib import Path

from xlsxwriter.utility import xl_cell_to_rowcol

from flueprint.core.categories import nfr_rows
from flueprint.core.csv_files import write_rows
from flueprint.publish.exports.nfr_layout import annex_layout
from flueprint.publish.exports.nfr_rows import AnnexRow, annex_rows
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope
from flueprint.publish.exports.spreadsheet import Cell, Column, Sheet, write_spreadsheet
from flueprint.publish.exports.workbook import notes_sheet

_FIRST_HEADING_ROW = 10
_LABEL_WIDTHS = (18, 10, 32, 70)


def write_nfr(scope: Scope, path: Path) -> Notes:
    rows, notes = annex_rows(scope)
    notes.not_carried.append("The country, date and version are left for you to fill in.")
    sheets = [
        _sheet(year, [_cells(row) for row in rows if row.year == year]) for year in scope.years
    ]
    sheets.append(notes_sheet(notes))
    if path.suffix.lower() == ".csv":
        _write_csv(path, sheets)
    else:
        write_spreadsheet(path, sheets)
    return notes


def _cells(row: AnnexRow) -> list[Cell]:
    named, amount = nfr_rows()[row.code], row.amount.value
    unit = amount if isinstance(amount, str) else annex_layout().activity_unit
    emissions = [entry.value for entry in row.emissions]
    labels = [named.group, row.code, named.name, row.remark]
    return [*labels, *emissions, None, *row.fuels, amount, unit]


def _sheet(year: int, rows: list[list[Cell]]) -> Sheet:
    layout = annex_layout()
    columns = [
        *(Column(*each, "wrapped") for each in zip(layout.labels, _LABEL_WIDTHS, strict=True)),
        *(Column(column.unit, 13, "number") for column in layout.columns),
        Column("", 2),
        *(Column(layout.fuel_unit, 10, "number") for _ in layout.fuels),
        Column("", 14, "number"),
        Column("", 22),
    ]
    names = [*(column.heading for column in layout.columns), "", *layout.fuels, *layout.activity]
    headings: list[list[Cell]] = [[""] * len(columns), [""] * len(columns)]
    headings.append([*[""] * len(layout.labels), *names])
    for cells, text in layout.groups.items():
        row, column = xl_cell_to_rowcol(cells.partition(":")[0])
        headings[row - _FIRST_HEADING_ROW + 1][column] = text
    preamble: list[list[Cell]] = [
        [layout.title],
        [layout.version],
        [],
        ["COUNTRY:", None, "(as ISO2 code)"],
        ["DATE:", None, "(as DD.MM.YYYY)"],
        ["YEAR:", year, "(as YYYY)"],
        ["Version:", None, "(as v1.0)"],
        [],
        [],
    ]
    return Sheet(
        f"NFR-19 {year}",
        columns,
        rows,
        preamble,
        headings,
        merged=list(layout.groups),
        frozen_columns=2,
        filtered=False,
    )


def _write_csv(path: Path, sheets: Sequence[Sheet]) -> None:
    """The sheets one below the other."""
    with path.open("w", encoding="utf-8", newline="") as file:
        width = len(sheets[0].columns)
        rows = (row for sheet in sheets for row in (*sheet.head(), *sheet.rows, []))
        write_rows(file, ([*row, *[None] * (width - len(row))] for row in rows))
