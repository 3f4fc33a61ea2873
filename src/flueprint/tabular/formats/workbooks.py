"""The sheets of an xlsx workbook."""

import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from flueprint.core.errors import InputError, Problem
from flueprint.tabular.formats.sheet_xml import PERCENT, SheetDetails, WorkbookXml
from flueprint.tabular.grid import Block, Cells, Record

MOST_UNPACKED_BYTES = 1_000_000_000
MOST_PART_BYTES = 200_000_000  # of a part other than a sheet
MOST_CELLS = 60_000_000  # blank ones too, up to the last that is filled: calamine holds them all
_BLOCK_CELLS = 500_000


@contextmanager
def _readable(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # calamine, zipfile and the XML parser raise many kinds
        message = "is not a readable xlsx workbook. Save it again as xlsx or CSV."
        raise InputError(Problem(file, message)) from None


def open_sheets(file: str, held: ExitStack) -> list["SheetGrid"]:
    """The workbook's sheets of cells. The file stays open as long as `held` does."""
    with _readable(file):
        archive = held.enter_context(zipfile.ZipFile(file))
        _refuse_oversize(file, archive)
        xml = WorkbookXml(archive)
        with Path(file).open("rb") as stream:  # by path, calamine would go by the name
            book = held.enter_context(CalamineWorkbook.from_filelike(stream))
    sheets = (one.name for one in book.sheets_metadata if one.typ == SheetTypeEnum.WorkSheet)
    return [SheetGrid(file, name, book, xml) for name in sheets]


def _refuse_oversize(file: str, archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    unpacked = sum(part.file_size for part in parts)
    others = [part.file_size for part in parts if "worksheets/" not in part.filename]
    if unpacked > MOST_UNPACKED_BYTES or max(others, default=0) > MOST_PART_BYTES:
        message = (
            f"unpacks to {unpacked / 1e6:,.0f} MB. The limit is {MOST_UNPACKED_BYTES / 1e6:,.0f} "
            f"MB, and {MOST_PART_BYTES / 1e6:,.0f} MB for its texts. Save the table as CSV."
        )
        raise InputError(Problem(file, message))


class SheetGrid:
    assumes_point = splits_at_commas = False

    def __init__(self, file: str, name: str, book: CalamineWorkbook, xml: WorkbookXml) -> None:
        self.sheet: str | None = name
        self._file, self._name, self._book, self._xml = file, name, book, xml
        self._merged_values: dict[tuple[int, int], Any] = {}  # by column and first line

    def head(self, lines: int) -> list[Record]:
        rows = list(islice(self._rows(), lines))
        if not rows:
            return []
        block = self._block(1, rows, len(rows[0]))
        texts = block.fields(np.arange(len(block)))
        ends = (1 + max((at for at, text in enumerate(row) if text), default=-1) for row in texts)
        return [(n, row[:end]) for n, (row, end) in enumerate(zip(texts, ends, strict=True), 1)]

    def blocks(self, header_line: int, width: int) -> Iterator[Block]:
        rows, line = islice(self._rows(), header_line, None), header_line + 1
        while part := list(islice(rows, max(1, _BLOCK_CELLS // width))):
            yield self._block(line, part, width)
            line += len(part)

    @cached_property
    def _details(self) -> SheetDetails:
        with _readable(self._file):
            return self._xml.details(self._name)

    @cached_property
    def _cells(self) -> CalamineSheet:
        details = self._details
        if details.last_line * details.width > MOST_CELLS:
            message = (
                f"reaches to line {details.last_line:,} and column {details.width:,}, which is too "
                "many cells. Delete any stray ones, or save the table as CSV."
            )
            raise InputError(Problem(self._file, message, sheet=self.sheet))
        with _readable(self._file):
            return self._book.get_sheet_by_name(self._name)

    @cached_property
    def _merges(self) -> dict[int, list[tuple[int, int]]]:
        """By column, the first and last line of each cell that is merged downwards."""
        merges: dict[int, list[tuple[int, int]]] = {}
        for (top, left), (bottom, _) in self._cells.merged_cell_ranges or ():
            if bottom > top:
                merges.setdefault(left, []).append((top + 1, bottom + 1))
        return merges

    def _rows(self) -> Iterator[list[Any]]:
        """The rows from A1, and on to the last formula, which calamine may not count as filled."""
        cells, faults = self._cells, self._details.faults
        left, (last_row, last_column) = (cells.start or (0, 0))[1], cells.end or (-1, -1)
        width = max([last_column, *faults]) + 1
        before, after = [""] * left, [""] * (width - last_column - 1)
        if cells.start:
            rows = cells.iter_rows()
            yield from (before + row + after for row in rows) if before or after else rows
        last_fault = max((max(lines) for lines in faults.values()), default=0)
        yield from ([""] * width for _ in range(last_row + 1, last_fault))

    def _block(self, first: int, rows: list[list[Any]], width: int) -> Block:
        columns = islice(zip(*rows, strict=True), width)
        return Block.regular(
            first, [self._column(at, first, own) for at, own in enumerate(columns)]
        )

    def _column(self, at: int, first: int, stored: Sequence[Any]) -> Cells:
        faults, formats = self._details.faults.get(at, {}), self._details.formats.get(at, {})
        merges = self._merges.get(at, ())
        kinds = set(map(type, stored))
        if kinds == {str} and not (faults or merges):
            return Cells(pa.array(stored, pa.string()))
        if kinds == {float} and not (faults or merges or formats):
            return Cells(pa.array(stored, pa.float64()))
        cells = [
            (faults[line], None) if line in faults else _as_shown(value, formats.get(line, ""))
            for line, value in enumerate(stored, first)
        ]
        merged, end = np.zeros(len(cells), np.bool_), first + len(cells)
        for top, bottom in merges:
            if first <= top < end:
                self._merged_values[at, top] = cells[top - first]
            for line in range(max(top + 1, first), min(bottom + 1, end)):
                cells[line - first] = self._merged_values.get((at, top), ("", None))
                merged[line - first] = True
        texts, numbers = zip(*cells, strict=True)
        return Cells(pa.array(texts, pa.string()), pa.array(numbers, pa.float64()), merged)


def _as_shown(value: Any, shown_as: str) -> tuple[str, float | None]:
    """A cell's text and number as its owner sees them: 0.25 shown as 25% is 25; 007 has zeros."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value), None
    if shown_as == PERCENT:
        percent = f"{value * 100:.15g}"
        return f"{percent}%", float(percent)
    if float(value).is_integer() and abs(value) < 1e15:
        return str(int(value)).zfill(len(shown_as)), float(value)
    return repr(value), float(value)
