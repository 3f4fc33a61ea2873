"""Corrections of the authors' own errors."""

from dataclasses import replace

from flueprint.core.errors import InputError, Problem
from flueprint.core.tables.documents import Cell
from flueprint.documents.fields import parse_field, to_decimal
from flueprint.documents.records import Record, cell_ids

ERRATA_COLUMNS = "cell printed corrected unit always evidence reason"


def apply_errata(
    document: str, cells: list[Cell], errata: list[Record], enabled: bool
) -> list[Cell]:
    """The cells with their errata applied. A stale erratum fails even when errata are off."""
    by_id = {cell.cell_id: cell for cell in cells}
    corrected = {}
    problems: list[Problem | str] = []
    for erratum in errata:
        try:
            cell = _corrected(document, by_id.get(f"cell:{document}/{erratum['cell']}"), erratum)
        except InputError as error:
            problems += error.problems
            continue
        if enabled or erratum["always"] == "yes":
            corrected[cell.cell_id] = cell
    if problems:
        raise InputError(*problems)
    return list((by_id | corrected).values())


def _corrected(document: str, cell: Cell | None, erratum: Record) -> Cell:
    if cell is None:
        raise InputError(erratum.problem("cell", f'there is no cell "{erratum["cell"]}".'))
    if erratum["printed"] != cell.reading:
        found = f'line {cell.line} of {cell.table}.csv now has "{cell.reading}"'
        message = f'stale erratum: {found}, not "{erratum["printed"]}".'
        raise InputError(erratum.problem("printed", message))
    if not erratum["reason"]:
        raise InputError(erratum.problem("reason", "an erratum needs its reason."))
    return replace(
        cell,
        value=erratum.number("corrected"),
        reading=erratum["corrected"],
        unit=erratum.unit() or cell.unit,
        status="corrected",
        erratum=erratum["reason"],
        erratum_evidence=cell_ids(document, erratum["evidence"]),
    )


def uncorrected(cell: Cell) -> Cell:
    """The cell as it was before any erratum, with its printed digits unless OCR damaged them."""
    if cell.status != "corrected":
        return cell
    field = parse_field(cell.printed)
    reading = field.parts.get("", "") if field else ""
    if cell.printed_value is None:
        reading = cell.printed
    elif not reading or float(to_decimal(reading)) != cell.printed_value:
        reading = f"{cell.printed_value:,g}"
    return replace(
        cell, value=cell.printed_value, unit=cell.printed_unit, reading=reading, status="ok"
    )
