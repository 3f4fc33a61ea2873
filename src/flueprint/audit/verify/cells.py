"""Every cell against the text of its table, whether or not anything uses it."""

import re
from collections import defaultdict
from functools import cache

from flueprint.audit.verify.faults import FileFaults, shown
from flueprint.audit.verify.tables import Tables
from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell, PrintedTable

_NUMBER = r"[-+]?\$?(?:\d(?:,?\d)*(?:\.\d*)?|\.\d+)(?: ?[Ee][+-]?\d+| ?x ?10\^?[+-]?\d+)?%?"
_FIELD = re.compile(
    rf"({_NUMBER})(?:[*†]|\^[\w,]+)*(?: ?\(({_NUMBER})| ?- ?({_NUMBER}))?", re.ASCII
)
_DAMAGED_PAIR = re.compile(r"(.*?)\s*\((.*)\)\W*")
_UNREAD = {"[illegible]": "illegible", "[ghost]": "ghost"}
_MARKED = ("no-data", "negligible", "not-detected", "nil")
_PARTS = ("", "-english", "-low", "-high")


def check_cells(tables: Tables, report: FileFaults, every_document: bool) -> None:
    by_table: dict[tuple[str, str], list[Cell]] = defaultdict(list)
    for cell in tables.cells.values():
        by_table[cell.document, cell.table].append(cell)
        _check_value(cell, report)
        for name in ("repaired_from", "erratum_evidence"):
            cited = [
                key
                for key in getattr(cell, name)
                if every_document or key.removeprefix("cell:").split("/")[0] in tables.documents
            ]
            report.links(cell.cell_id, name, cited, tables.cells)
    for key, table in tables.printed.items():
        report.links(f"Table {table.table}", "document", [table.document], tables.documents)
        placed = [cell for cell in by_table.pop(key, []) if _is_in_place(cell, table, report)]
        _check_complete(table, placed, report)
        _check_alike(placed, report)
    for cell in (cell for cells in by_table.values() for cell in cells):
        report.add(cell.cell_id, f"there is no Table {cell.table} of {cell.document}.")


@cache
def _number(text: str) -> float | None:
    if not re.fullmatch(_NUMBER, text):
        return None
    return float(re.sub(r"x10\^?", "e", re.sub("[$,% ]", "", text)))


def _parts(field: str) -> dict[str, str]:
    """The numbers of a field, by the ending of their cells' keys."""
    found = _FIELD.match(field)
    if not found:
        return {}
    first, english, high = found.groups()
    if high:
        return {"-low": first, "-high": high}
    return {"": first, "-english": english} if english else {"": first}


def _check_value(cell: Cell, report: FileFaults) -> None:
    """From `printed` to `reading` to `value`, with a reason on record for any difference."""
    place, number = cell.cell_id, _number(cell.reading)
    if cell.value is None and cell.status in _MARKED:
        number = None  # a document may declare even a digit to be a mark
    by = f'its reading "{cell.reading}"'
    report.expect(place, cell, by, value=0.0 if cell.status == "nil" else number)
    if cell.erratum:
        report.expect(place, cell, "its erratum", status="corrected")
        if not cell.repair and _number(cell.printed) is not None:
            report.expect(place, cell, "its printed text", printed_value=_number(cell.printed))
        return
    by_itself = "the lack of an erratum"
    report.expect(place, cell, by_itself, printed_value=cell.value, unit=cell.printed_unit)
    if not cell.repair:
        report.expect(place, cell, "the lack of a repair or erratum", reading=cell.printed)
    if cell.reading in _UNREAD:
        report.expect(place, cell, by, status=_UNREAD[cell.reading])
    elif number is None and cell.status not in (*_MARKED, "illegible"):
        report.add(place, f'status is "{cell.status}", but its reading is no number.')
    elif number is not None and (cell.repair or cell.status not in _MARKED):
        status = "repaired" if cell.repair else "ok"
        report.expect(place, cell, f"{by} and its repair", status=status)


def _is_in_place(cell: Cell, table: PrintedTable, report: FileFaults) -> bool:
    place, is_prose = cell.cell_id, table.table == "prose"
    if not (2 <= cell.line < len(table.rows) + 2 and 0 <= cell.position < len(table.keys)):
        report.add(place, f"its table has no field at line {cell.line}, position {cell.position}.")
        return False
    fields = table.rows[cell.line - 2]
    field, key = fields[cell.position], table.keys[cell.position]
    name = cell.key if is_prose else f"r{cell.line}/{cell.key}"
    report.expect(place, cell, "its place", cell_id=f"cell:{table.document}/{table.table}/{name}")
    if is_prose:
        unit = fields[table.keys.index("unit")]
        report.expect(place, cell, "its table", printed=field, printed_unit=unit)
        return True
    part = cell.key.removeprefix(key)
    if part not in _PARTS:
        report.add(place, f'its key is not that of position {cell.position}, "{key}".')
        return False
    report.expect(place, cell, "its table", column=table.header[cell.position])
    is_said = field != cell.printed or "status" in table.meanings[cell.line - 2]
    if cell.value and cell.status in _MARKED and not is_said:
        report.add(place, f'status is "{cell.status}", but its table has the plain "{field}".')
    texts = [_parts(field).get(part)]
    if cell.repair:  # damaged text splits only at a bracket, if at all
        pair = _DAMAGED_PAIR.fullmatch(field)
        texts += [field, pair and pair[2 if part else 1]]
    elif field and not part and (_number(cell.printed) is None or cell.status in _MARKED):
        texts.append(field)
    elif cell.printed in _UNREAD and "(" in field:
        texts.append(cell.printed)
    if cell.printed not in texts:
        report.add(place, f"printed is {shown(cell.printed)}, but its table has {shown(field)}.")
    return True


def _check_complete(table: PrintedTable, cells: list[Cell], report: FileFaults) -> None:
    """Each field of a column of numbers has a cell for each of its parts."""
    at = defaultdict(list, grouped(cells, lambda cell: (cell.line, cell.position)))
    for position in _number_columns(table, cells):
        key = table.keys[position]
        for line, fields in enumerate(table.rows, 2):
            field, own = fields[position], at[line, position]
            if table.table == "prose":
                if len(own) != bool(field):
                    message = f'{len(own)} cells stand for the printed "{field}".'
                    report.add(f"cell:{table.document}/prose, line {line}", message)
            elif field or own:
                found = {cell.key.removeprefix(key) for cell in own}
                for part in sorted(_wanted_parts(field, own, found) - found):
                    place = f"cell:{table.document}/{table.table}/r{line}/{key}{part}"
                    report.add(place, f'it is missing; its table has "{field}" there.')


def _wanted_parts(field: str, own: list[Cell], found: set[str]) -> set[str]:
    if found & {"-low", "-high"}:
        return {"-low", "-high"}
    if "-english" in found:
        return {"", "-english"}
    if own and own[0].printed == field:
        return {""}
    if own and _DAMAGED_PAIR.fullmatch(field) and (own[0].repair or not _parts(field)):
        return {"", "-english"}
    return set(_parts(field)) or {""}


def _number_columns(table: PrintedTable, cells: list[Cell]) -> list[int]:
    """Those with a cell, and those with numbers or marks that no row took as its label."""
    if table.table == "prose":
        return [table.keys.index("printed")]
    used = {cell.position for cell in cells}
    marks = {cell.reading for cell in cells if cell.status in _MARKED}
    labels = {text for meaning in table.meanings for text in meaning.values()}
    labels |= {text for cell in cells for text in (cell.row, *cell.meaning.values())}

    def is_lost(field: str) -> bool:
        bare = re.split(r"[*†^]", field)[0].strip()
        is_label = any(
            bare in label.split(" / ") or field in label.split(" / ") for label in labels
        )
        return (bool(_parts(field)) or field in marks) and not is_label

    def has_lost_its_cell(position: int) -> bool:
        filled = [fields[position] for fields in table.rows if fields[position]]
        return len(filled) == 1 and is_lost(filled[0])

    return [at for at in range(len(table.keys)) if at in used or has_lost_its_cell(at)]


def _check_alike(cells: list[Cell], report: FileFaults) -> None:
    """The cells of a line share their row's label, and a mark means one thing in a table."""
    of_line: dict[int, Cell] = {}
    of_mark: dict[str, Cell] = {}
    for cell in cells:
        first = of_line.setdefault(cell.line, cell)
        report.expect(cell.cell_id, cell, first.cell_id, row=first.row)
        if _number(cell.reading) is None:
            first = of_mark.setdefault(cell.reading, cell)
            report.expect(cell.cell_id, cell, first.cell_id, status=first.status)
