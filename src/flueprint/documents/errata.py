"""Corrections of the authors' own errors."""

from dataclasses import replace

from flueprint.core.errors import InputError
from flueprint.core.tables.documents import Cell
from flueprint.core.units import UnitError, check_unit
from flueprint.documents.fields import parse_field, to_decimal
from flueprint.documents.records import Record, cell_ids

ERRATA_COLUMNS = "cell printed corrected unit always evidence reason"


def apply_errata(
    document: str, cells: list[Cell], errata: list[Record], enabled: bool
) -> list[Cell]:
    """The cells with their errata applied. A stale erratum fails even when errata are off."""
    by_id = {cell.cell_id: cell for cell in cells}
    corrected = {}
    problems = []
    for erratum in errata:
        cell = by_id.get(f"cell:{document}/{erratum['cell']}")
        if cell is None:
            problems.append(erratum.problem("cell", f'there is no cell "{erratum["cell"]}".'))
        elif fault := _fault(erratum, cell):
            problems.append(erratum.problem(*fault))
        elif enabled or erratum["always"] == "yes":
            corrected[cell.cell_id] = replace(
                cell,
                value=float(to_decimal(erratum["corrected"])),
                reading=erratum["corrected"],
                unit=erratum["unit"] or cell.unit,
                status="corrected",
                erratum=erratum["reason"],
                erratum_evidence=cell_ids(document, erratum["evidence"]),
            )
    if problems:
        raise InputError(*problems)
    return list((by_id | corrected).values())


def _fault(erratum: Record, cell: Cell) -> tuple[str, str] | None:
    if erratum["printed"] != cell.reading:
        return "printed", (
            f"stale erratum: line {cell.line} of {cell.table}.csv now has "
            f'"{cell.reading}", not "{erratum["printed"]}".'
        )
    field = parse_field(erratum["corrected"])
    if field is None or field.parts != {"": erratum["corrected"]}:
        return "corrected", f'"{erratum["corrected"]}" is not one number.'
    if not erratum["reason"]:
        return "reason", "an erratum needs its reason."
    try:
        check_unit(erratum["unit"])
    except UnitError as error:
        return "unit", f"{error}."
    return None
