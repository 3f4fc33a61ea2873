"""Filling a copy of a compiler's own Annex I workbook."""

import math
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl
from xlsxwriter.utility import xl_rowcol_to_cell

from flueprint.core.categories import nfr_rows
from flueprint.core.countries import country_code
from flueprint.core.errors import InputError, Problem
from flueprint.core.text import count, fold
from flueprint.publish.exports.nfr_layout import annex_layout
from flueprint.publish.exports.nfr_rows import AnnexRow, Entry, annex_rows
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope
from flueprint.publish.exports.xlsx_editing import UneditableError, Value, WorkbookEditor
from flueprint.results.layout import Layout

_OUR_SHEET = "flueprint"
_HEAD_ROWS, _MOST_ROWS, _MOST_COLUMNS = 30, 1000, 100
_KEYS = ("NE", "NO", "NA", "IE", "NR")
_INCOMPLETE, _WAS_ELSEWHERE = "Our total is incomplete.", "It was included elsewhere."


@dataclass(frozen=True)
class _YearSheet:
    """The sheet of one year. Rows and columns count from 0."""

    name: str
    year: int
    country: str | None
    values: list[Sequence[Any]]
    code_row: int  # the row of the heading "NFR Code", which also holds the units
    code_column: int


class _Cell(NamedTuple):
    """A row of the lists on our sheet."""

    sheet: str
    address: str
    code: str
    heading: str
    old: Value
    ours: Value
    remark: str | None


def fill_template(template: Path, scope: Scope, path: Path) -> Notes:
    """Write a copy of `template` to `path`, with the inventory's rows and a sheet of our own."""
    try:
        sheets = _year_sheets(template, scope.years)
        editor = WorkbookEditor(template)
    except OSError as error:
        raise InputError(Problem(str(template), f"cannot be read: {error.strerror}.")) from None
    except (zipfile.BadZipFile, KeyError, ValueError, SyntaxError):
        message = "is not a workbook that can be filled. Save it as .xlsx, without a password."
        raise InputError(Problem(str(template), message)) from None
    theirs = next(filter(None, (sheet.country for sheet in sheets.values())), None)
    is_mixed = len(scope.countries) > 1
    if is_mixed and theirs not in scope.countries:
        message = (
            f"the inventory has lines of {len(scope.countries)} countries, and the cell beside "
            '"COUNTRY:" names none of them. Write the code of one there.'
        )
        raise InputError(Problem(str(template), message))
    rows, notes = annex_rows(scope, theirs if is_mixed else None)
    if is_mixed:
        notes.not_carried.append(f"The lines of countries other than {theirs}.")
    elif theirs and scope.countries - {theirs}:
        (ours,) = scope.countries
        notes.warnings.append(f"The workbook is for {theirs}, but the plants are in {ours}.")
    if absent := [str(year) for year in scope.years if year not in sheets]:
        notes.warnings.append(f"The workbook has no sheet for {', '.join(absent)}: left out.")
    filler = _Filler(template, editor, notes)
    rows = [row for row in rows if row.has_lines]
    shares = [row for row in rows if nfr_rows()[row.code].shared]
    try:
        for row in rows:
            if row.year in sheets and not nfr_rows()[row.code].shared:
                filler.fill(sheets[row.year], row)
    except UneditableError as error:
        message = f"cannot be filled: {error}. Save it once from Excel or LibreOffice."
        raise InputError(Problem(str(template), message)) from None
    filler.add_warnings()
    notices = scope.store.layout.read(Layout.notices)
    if any(each.kind == "part-year" and each.dataset in scope.datasets for each in notices):
        notes.warnings.append(
            "Some plants' lines cover only part of a year, as the notes say. Their emissions are "
            "written as the whole year's: check that they stood still for the rest."
        )
    name = editor.add_sheet(_OUR_SHEET, _our_sheet(shares, filler, notes), width=18)
    editor.save(path)
    changed = count(len(filler.changed), "cell")
    notes.summary = f'Changed {changed}. The sheet "{name}" lists them, with their old values.'
    return notes


def _year_sheets(template: Path, years: Sequence[int]) -> dict[int, _YearSheet]:
    found: dict[int, _YearSheet] = {}
    with template.open("rb") as file, warnings.catch_warnings(action="ignore"):
        for page in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets:
            sheet = _year_sheet(template, page)
            if sheet and sheet.year in found:
                message = f'the sheet "{found[sheet.year].name}" is also for {sheet.year}.'
                raise InputError(Problem(str(template), message, sheet=sheet.name))
            if sheet and sheet.year in years:
                rows = page.iter_rows(1, _MOST_ROWS, 1, _MOST_COLUMNS, values_only=True)
                sheet.values[:] = rows
                found[sheet.year] = sheet
    if not found:
        message = (
            f"has no Annex I sheet for {', '.join(map(str, years))}. Such a sheet has the heading "
            '"NFR Code", and its year beside "YEAR:" or in its name.'
        )
        raise InputError(Problem(str(template), message))
    return found


def _year_sheet(template: Path, page: Any) -> _YearSheet | None:
    """Reads only the top of a sheet. None if it is not the Annex I of a year."""
    head = list(page.iter_rows(1, _HEAD_ROWS, 1, _MOST_COLUMNS, values_only=True))
    places: dict[str, tuple[int, int]] = {}
    for row, values in enumerate(head):
        for column, value in enumerate(values[:-1]):
            places.setdefault(_folded(value), (row, column))
    if "nfrcode" not in places or re.fullmatch(rf"{_OUR_SHEET}( \d+)?", page.title):
        return None

    def beside(label: str) -> str:
        row, column = places.get(label, (None, 0))
        return "" if row is None else str(head[row][column + 1] or "")

    pattern = r"(?<!\d)(?:19|20)\d\d(?!\d)"
    stated, named = re.findall(pattern, beside("year")), re.findall(pattern, page.title)
    if stated and named and stated[0] not in named:
        message = f'its name says {named[-1]}, but the cell beside "YEAR:" says {stated[0]}.'
        raise InputError(Problem(str(template), message, sheet=page.title))
    if not (years := stated or named[-1:]):
        return None
    country = country_code(beside("country"))
    return _YearSheet(page.title, int(years[0]), country, head, *places["nfrcode"])


def _folded(value: object) -> str:
    return "" if value is None else fold(str(value))


class _Filler:
    """Decides cell by cell, and records what it changed and what it kept."""

    def __init__(self, template: Path, editor: WorkbookEditor, notes: Notes) -> None:
        self.changed: list[_Cell] = []
        self.kept: list[_Cell] = []
        self._template, self._editor, self._notes = template, editor, notes

    def fill(self, sheet: _YearSheet, ours: AnnexRow) -> None:
        layout = annex_layout()
        codes = [_folded(values[sheet.code_column]) for values in sheet.values]
        if codes.count(fold(ours.code)) != 1:
            raise self._error(sheet, f"expected one row with the NFR code {ours.code}.")
        row = codes.index(fold(ours.code))
        for column, entry in zip(layout.columns, ours.emissions, strict=True):
            self._offer(sheet, row, ours.code, column.heading, entry, column.unit)
        amount, unit = layout.activity
        # An amount and its unit change together or not at all.
        if self._offer(sheet, row, ours.code, amount, ours.amount):
            is_key = isinstance(ours.amount.value, str)
            entry = ours.amount if is_key else Entry(layout.activity_unit, True)
            self._offer(sheet, row, ours.code, unit, entry)

    def _offer(
        self, sheet: _YearSheet, row: int, code: str, heading: str, ours: Entry, unit: str = ""
    ) -> bool:
        """Write one cell if that is safe. Returns whether it then holds our value."""
        column = self._column(sheet, heading, unit)
        address, old = xl_rowcol_to_cell(row, column), sheet.values[row][column]
        old = old if isinstance(old, str | int | float | None) else str(old)
        if _is_same(old, ours.value):
            return True
        key = str("" if old is None else old).strip().upper()
        is_key = isinstance(ours.value, str) and not ours.is_complete
        cell = _Cell(sheet.name, address, code, " ".join(heading.split()), old, ours.value, None)
        if self._editor.has_formula(sheet.name, address):
            self.kept.append(cell._replace(remark="It holds a formula."))
        elif key == "C":
            self.kept.append(cell._replace(remark="It is marked confidential."))
        elif key and key not in _KEYS and not ours.is_complete:
            self.kept.append(cell._replace(remark="We have no number." if is_key else _INCOMPLETE))
        # Their key says more than our NE, unless it is "not occurring", which our lines disprove.
        elif not (is_key and key) or (key, ours.value) == ("NO", "NE"):
            remarks = [_INCOMPLETE] * (not is_key and not ours.is_complete)
            remarks += [_WAS_ELSEWHERE] * (key == "IE")
            self.changed.append(cell._replace(remark=" ".join(remarks) or None))
            self._editor.set_cell(sheet.name, address, ours.value)
            return True
        return False

    def _column(self, sheet: _YearSheet, heading: str, unit: str) -> int:
        """The column under a heading, with or without its remark in brackets."""
        wanted = {fold(heading), fold(heading.partition("\n")[0])}
        names = [_folded(value) for value in sheet.values[sheet.code_row - 1]]
        found = [column for column, name in enumerate(names) if name in wanted]
        shown = " ".join(heading.split())
        if len(found) != 1:
            raise self._error(sheet, f'expected one column "{shown}", as in NFR 2019-1 Annex I.')
        theirs = sheet.values[sheet.code_row][found[0]]
        if unit and _folded(theirs) != fold(unit):
            raise self._error(sheet, f'the unit of "{shown}" is "{theirs}"; Annex I has "{unit}".')
        return found[0]

    def _error(self, sheet: _YearSheet, message: str) -> InputError:
        return InputError(Problem(str(self._template), message, sheet=sheet.name))

    def add_warnings(self) -> None:
        def rows_of(cells: list[_Cell], remark: str = "") -> str:
            found = Counter(cell.code for cell in cells if remark in (cell.remark or ""))
            return ", ".join(f"{count(cells, 'cell')} of {code}" for code, cells in found.items())

        warn = self._notes.warnings.append
        if kept := rows_of(self.kept):
            warn(f"Your own values stay in {kept}, beside ours. Check that they still agree.")
        if partial := rows_of(self.changed, _INCOMPLETE):
            warn(f"An incomplete total took the place of a blank or a notation key in {partial}.")
        if moved := rows_of(self.changed, _WAS_ELSEWHERE):
            warn(f"A number replaced IE in {moved}. Take it out of the row that included it.")
        if self.changed:
            warn(
                "Totals typed into the changed sheets, such as NATIONAL TOTAL, are now stale: add "
                "them up again. Formulas are recalculated when the file is opened."
            )


def _is_same(old: Value, new: float | str) -> bool:
    if isinstance(old, int | float) and not isinstance(new, str):
        return math.isclose(old, new, rel_tol=1e-14)
    return old == new


def _our_sheet(shares: list[AnnexRow], filler: _Filler, notes: Notes) -> Iterator[Sequence[Value]]:
    layout = annex_layout()
    if shares:
        yield ["Our share of rows that hold other plants too. Those rows were not changed."]
        headings = [" ".join(column.heading.split()) for column in layout.columns]
        fuels = [*layout.fuels[-2:], "All fuel"]
        yield ["Year", "NFR Code", *headings, *fuels, "Waste incinerated", "Notes"]
        units = [column.unit for column in layout.columns]
        yield [None, None, *units, *[layout.fuel_unit] * len(fuels), "kt"]
        for row in shares:
            all_fuel = sum(each for each in row.fuels if not isinstance(each, str)) or "NE"
            values = [*(entry.value for entry in row.emissions), *row.fuels[-2:], all_fuel]
            yield [row.year, row.code, *values, row.amount.value, row.remark]
        yield []
    place = ["Sheet", "Cell", "NFR Code", "Column"]
    yield from (["Cells that changed"], [*place, "Old value", "New value", "Remark"])
    yield from (*filler.changed, [])
    if filler.kept:
        yield from (["Values that were kept"], [*place, "Your value", "Ours", "Why"])
        yield from (*filler.kept, [])
    yield ["Notes"]
    yield from notes
