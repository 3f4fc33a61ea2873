"""What the printed cells say of a test or a published factor."""

import math
from collections.abc import Iterator, Sequence

from flueprint.audit.verify.tables import Tables
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.lineage import Node
from flueprint.core.units import FACTOR_UNIT, UnitError, conversion


def meaning(cells: Sequence[Cell], field: str) -> str | None:
    return next((cell.meaning[field] for cell in cells if field in cell.meaning), None)


def labels(cells: Sequence[Cell]) -> dict[str, str | None]:
    fields = ("category", "technology", "control", "pollutant", "basis")
    return {field: meaning(cells, field) for field in fields} | {"document": cells[0].document}


def value_in(unit: str, stored: Cell | Node | None) -> float | None:
    """NaN, which agrees with nothing, if its own unit is of another kind."""
    if stored is None or stored.value is None:
        return None
    try:
        return stored.value * conversion(stored.unit, unit)
    except UnitError:
        return math.nan


def kg_per_Mg(cell: Cell) -> float | None:
    return value_in(FACTOR_UNIT, cell)


def printed_values(tables: Tables, kind: str, roles: Sequence[str]) -> Iterator[list[Cell]]:
    """Each value in one of these roles in tables of a kind: its metric cell, then any twin.

    Places where nothing was printed are left out.
    """
    twins = {}
    own = []
    for cell in tables.cells.values():
        table = tables.printed.get((cell.document, cell.table))
        if table and table.kind == kind and cell.meaning.get("role") in roles:
            own.append(cell)
        if table:
            in_twin_table = f"cell:{cell.document}/{table.twin}/r{cell.line}/{cell.key}"
            for key in (f"{cell.cell_id}-english", in_twin_table):
                if key in tables.cells:
                    twins[cell.cell_id] = tables.cells[key]
    english = {cell.cell_id for cell in twins.values()}
    for cell in own:
        cells = [cell, twins[cell.cell_id]] if cell.cell_id in twins else [cell]
        is_absent = all(each.value is None for each in cells) and any(
            each.status in ("no-data", "ghost") for each in cells
        )
        if cell.cell_id not in english and not is_absent:
            yield cells


def in_order_of_use(cells: list[Cell]) -> list[Cell]:
    """The metric cell is used, unless only its twin has a number."""
    return cells[::-1] if cells[0].value is None and cells[-1].value is not None else cells
