"""The sheets of an xlsx workbook."""

import datetime
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple
from xml.parsers import expat

import numpy as np
import openpyxl
import pyarrow as pa
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from flueprint.core.errors import InputError, Problem
from flueprint.tabular.grid import MOST_COLUMNS, UNCALCULATED, Block, Cells, Record

MOST_UNPACKED_BYTES = 1_000_000_000
MOST_PART_BYTES = 200_000_000  # of a part other than a sheet, which is loaded whole
_MOST_ROWS = 1_048_576  # Excel's own limit
_BLOCK_CELLS = 250_000
_FORMULA_OR_MERGE = re.compile(rb"[<:]f[ >/]|mergeCell")


class _Cell(NamedTuple):
    text: str
    number: float | None = None
    merged: bool = False


_BLANK = _Cell("")


@contextmanager
def _readable(file: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no data
            yield
    except InputError:
        raise
    except Exception:  # openpyxl, zipfile and the XML parser raise many kinds
        message = "is not a readable xlsx workbook. Save it again as xlsx or CSV."
        raise InputError(Problem(file, message)) from None


def open_sheets(file: str, stream: IO[bytes]) -> list["SheetGrid"]:
    with _readable(file):
        with zipfile.ZipFile(Path(file)) as archive:
            _refuse_oversize(file, archive)
            settings = archive.read("xl/workbook.xml")
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    is_stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
    return [SheetGrid(file, sheet, is_stale) for sheet in book.worksheets]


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


@dataclass
class _Quirks:
    """What openpyxl does not tell of a sheet that it streams; columns count from 0."""

    is_stale: bool  # programs that cannot calculate store 0 and ask Excel to recalculate
    uncalculated: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    merged_down_to: dict[int, dict[int, int]] = field(default_factory=lambda: defaultdict(dict))
    _cell: dict[str, str] = field(default_factory=dict)
    _has_formula: bool = False
    _result: list[str] = field(default_factory=list)

    def scan(self, stream: IO[bytes]) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._result.append
        parser.ParseFile(stream)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        self._result.clear()
        if name == "c":
            self._cell, self._has_formula = attributes, False
        elif name == "f":
            self._has_formula = "r" in self._cell
        elif name == "mergeCell":
            left, top, _, bottom = range_boundaries(attributes["ref"])
            if left and top and bottom and bottom > top:
                self.merged_down_to[top][left - 1] = bottom

    def _end(self, tag: str) -> None:
        name = tag.rpartition(":")[2]
        if name == "v":
            result = "".join(self._result).strip()
            is_known = self._cell.get("t") == "str" or result
            self._has_formula &= not is_known or (self.is_stale and result == "0")
        elif name == "c" and self._has_formula:
            row, column = coordinate_to_tuple(self._cell["r"])
            self.uncalculated[row].append(column - 1)


class SheetGrid:
    assumes_point = splits_at_commas = False

    def __init__(self, file: str, worksheet: Any, is_stale: bool) -> None:
        self.file = file
        self.sheet: str | None = worksheet.title
        self._worksheet = worksheet
        self._quirks = _Quirks(is_stale)
        self._is_scanned = False
        worksheet.reset_dimensions()  # some programs state them wrongly

    def head(self, lines: int) -> list[Record]:
        with _readable(self.file):
            rows = list(islice(self._rows(), lines))
        return [(line, [cell.text for cell in row]) for line, row in enumerate(rows, 1)]

    def blocks(self, header_line: int, width: int) -> Iterator[Block]:
        rows = islice(self._rows(), header_line, None)
        line = header_line + 1
        while True:
            with _readable(self.file):
                part = list(islice(rows, max(1, _BLOCK_CELLS // width)))
            if not part:
                return
            padded = (row[:width] + [_BLANK] * (width - len(row)) for row in part)
            yield Block.regular(line, [_column(cells) for cells in zip(*padded, strict=True)])
            line += len(part)

    def _scan(self) -> None:
        if self._is_scanned:
            return
        self._is_scanned = True
        with self._worksheet._get_source() as stream:
            tail = b""
            while not _FORMULA_OR_MERGE.search(tail):
                if not (more := stream.read(1 << 20)):
                    return
                tail = tail[-10:] + more
        with self._worksheet._get_source() as stream:
            self._quirks.scan(stream)

    def _rows(self) -> Iterator[list[_Cell]]:
        self._scan()
        merging: dict[int, tuple[int, _Cell]] = {}
        for line, stored in enumerate(islice(self._worksheet.iter_rows(), _MOST_ROWS), 1):
            row = dict(enumerate(map(_cell, stored[: MOST_COLUMNS + 1])))
            row |= dict.fromkeys(self._quirks.uncalculated.get(line, ()), _Cell(UNCALCULATED))
            merging = {at: merge for at, merge in merging.items() if merge[0] >= line}
            row |= {at: cell for at, (_, cell) in merging.items()}
            for at, bottom in self._quirks.merged_down_to.get(line, {}).items():
                merging[at] = bottom, row.get(at, _BLANK)._replace(merged=True)
            width = 1 + max((at for at, cell in row.items() if cell.text), default=-1)
            yield [row.get(at, _BLANK) for at in range(width)]


def _column(cells: tuple[_Cell, ...]) -> Cells:
    texts, numbers, merged = zip(*cells, strict=True)
    return Cells(pa.array(texts, pa.string()), pa.array(numbers, pa.float64()), np.array(merged))


def _cell(cell: Any) -> _Cell:
    """A cell as its owner sees it: 0.25 shown as 25% is 25, and 7 shown as 007 keeps its zeros."""
    value = cell.value
    if value is None:
        return _BLANK
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return _Cell(value.date().isoformat())
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _Cell(str(value))
    shown = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    if "%" in shown:
        percent = f"{value * 100:.15g}"
        return _Cell(f"{percent}%", float(percent))
    if isinstance(value, int) or (value.is_integer() and abs(value) < 1e15):
        return _Cell(str(int(value)).zfill(0 if shown.strip("0") else len(shown)), float(value))
    return _Cell(repr(value), value)
