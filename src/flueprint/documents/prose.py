"""Numbers from a document's running text, as cells."""

from pathlib import Path

from flueprint.core.errors import InputError
from flueprint.core.tables.documents import Cell, PrintedTable
from flueprint.documents.records import Record, read_records

_SHOWN = ("section", "what", "printed", "unit")


def read_prose(folder: Path) -> tuple[list[PrintedTable], list[Cell]]:
    """The cells of `prose.csv`, and a table to show them in if there are any."""
    records = read_records(folder / "prose.csv", "key section what printed unit")
    if not records:
        return [], []
    by_line = {record.line: [record[name] for name in _SHOWN] for record in records}
    rows = [by_line.get(line, [""] * len(_SHOWN)) for line in range(2, records[-1].line + 1)]
    table = PrintedTable(
        document=folder.name,
        table="prose",
        title="Numbers from the running text",
        kind="data",
        header=("Section", "Subject", "Printed", "Unit"),
        keys=_SHOWN,
        rows=rows,
        meanings=[{} for _ in rows],
    )
    cells: dict[str, Cell] = {}
    for record in records:
        if record["key"] in cells:
            raise InputError(record.problem("key", f'"{record["key"]}" is used twice.'))
        cells[record["key"]] = _cell(folder.name, record)
    return [table], list(cells.values())


def _cell(document: str, record: Record) -> Cell:
    printed, section = record["printed"], record["section"]
    value, unit = record.number("printed"), record.unit()
    return Cell(
        cell_id=f"cell:{document}/prose/{record['key']}",
        document=document,
        table="prose",
        row=f"section {section}: {record['what']}" if section else record["what"],
        column="text",
        printed=printed,
        value=value,
        unit=unit,
        status="ok",
        line=record.line,
        position=_SHOWN.index("printed"),
        key=record["key"],
        reading=printed,
        meaning={"section": section},
        printed_value=value,
        printed_unit=unit,
    )
