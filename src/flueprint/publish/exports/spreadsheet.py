"""Tables as a workbook, through XlsxWriter: text stays text, and each formula keeps its value."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter

from flueprint.core.text import FORMULA_STARTS, printable

MOST_ROWS = 1_048_576
_MOST_CHARACTERS = 32_767
_CREATED = datetime(1980, 1, 1)  # a fixed date, so that the same build gives the same bytes
_INDENT = 2  # in characters
_LINE_POINTS, _MOST_POINTS = 15, 409

_LEFT = {"align": "left", "valign": "top", "indent": 1}
_NUMBER = _LEFT | {"align": "right", "num_format": "[>=100]#,##0;[>=0.01]0.000;0.00E+00"}
_HEADING = _LEFT | {"bold": True, "font_color": "white", "bg_color": "#27415C", "text_wrap": True}
_STYLES = {
    "plain": _LEFT,
    "wrapped": _LEFT | {"text_wrap": True},
    "number": _NUMBER,
    "input": _NUMBER | {"font_color": "#0033CC", "locked": False},
    "percent": _NUMBER | {"num_format": "0.00%"},
    "heading": _HEADING,
    "number-heading": _HEADING | {"align": "right"},
}


class Formula(NamedTuple):
    text: str  # without the `=`
    value: float


Cell = str | float | Formula | None


class Column(NamedTuple):
    heading: str
    width: int  # in characters
    style: str = "plain"


@dataclass(frozen=True)
class Sheet:
    name: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Cell]]
    preamble: Sequence[Sequence[Cell]] = ()  # plain rows at the top
    headings: Sequence[Sequence[Cell]] = ()  # rows between those and the columns' own headings
    merged: Sequence[str] = ()
    frozen_columns: int = 0
    filtered: bool = True
    keeps_order: bool = False  # other sheets point at its cells, so sorting is locked

    def head(self) -> list[Sequence[Cell]]:
        return [*self.preamble, *self.headings, [column.heading for column in self.columns]]


def write_spreadsheet(path: Path, sheets: Sequence[Sheet]) -> None:
    # Streaming writes each row once, so it cannot merge cells over several rows.
    is_streamed = not any(sheet.merged for sheet in sheets)
    book = xlsxwriter.Workbook(path, {"constant_memory": is_streamed, "tmpdir": path.parent})
    book.set_properties({"created": _CREATED})
    # The quoted variant of a style keeps text such as "=1+1" as text even after it is edited.
    formats = {
        name: [book.add_format(style | {"quote_prefix": quoted}) for quoted in (False, True)]
        for name, style in _STYLES.items()
    }
    for sheet in sheets:
        _write_sheet(book.add_worksheet(sheet.name), sheet, formats)
    book.close()


def _write_sheet(page: Any, sheet: Sheet, formats: dict[str, list[Any]]) -> None:
    head, columns = sheet.head(), sheet.columns
    for place, column in enumerate(columns):
        page.set_column(place, place, column.width + _INDENT)
    for cells in sheet.merged:
        page.merge_range(cells, "")
    body = [column.style for column in columns]
    heading = ["heading" if style in ("plain", "wrapped") else "number-heading" for style in body]
    above = [["plain"] * len(body)] * len(sheet.preamble) + [heading] * (len(sheet.headings) + 1)
    row = 0
    for row, values in enumerate(chain(head, sheet.rows)):
        styles, lines = above[row] if row < len(head) else body, 1
        for place, (cell, style) in enumerate(zip(values, styles, strict=False)):
            _write_cell(page, row, place, cell, formats[style])
            if isinstance(cell, str) and _STYLES[style].get("text_wrap"):
                wrapped = textwrap.wrap(cell, columns[place].width, break_long_words=False)
                lines = max(lines, len(wrapped))
        if lines > 1:  # not every viewer fits a row's height to its text
            page.set_row(row, min(lines * _LINE_POINTS, _MOST_POINTS))
    page.freeze_panes(0 if sheet.preamble else len(head), sheet.frozen_columns)
    if sheet.keeps_order:
        page.protect(options={"autofilter": True, "format_cells": True, "format_columns": True})
    if sheet.filtered:
        page.autofilter(len(head) - 1, 0, row, len(columns) - 1)


def _write_cell(page: Any, row: int, column: int, cell: Cell, formats: list[Any]) -> None:
    if isinstance(cell, Formula):
        page.write_formula(row, column, cell.text, formats[0], cell.value)
    elif cell == "":
        page.write_blank(row, column, None, formats[0])
    elif isinstance(cell, str):
        text, style = cell_text(cell), formats[cell.startswith(FORMULA_STARTS)]
        if text.startswith("<r>"):  # XlsxWriter would take it for the XML of rich text
            page.write_rich_string(row, column, *re.findall(r"[<_]|[^<_]+", text), style)
        else:
            page.write_string(row, column, text, style)
    elif isinstance(cell, bool):
        page.write_boolean(row, column, cell, formats[0])
    elif cell is not None:
        page.write_number(row, column, cell, formats[0])


def cell_text(text: str) -> str:
    """Text that a cell can hold."""
    shown = re.sub("[\ufffe\uffff]", "\ufffd", printable(text))
    return shown if len(shown) <= _MOST_CHARACTERS else shown[: _MOST_CHARACTERS - 1] + "…"
