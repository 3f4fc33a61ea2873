"""A small xlsx writer.

openpyxl cannot store a formula together with its value, so viewers that do not recompute would show
nothing, and it stamps each file with the time. This one also streams, and never takes text for a
formula.
"""

import re
import textwrap
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import Literal, NamedTuple
from xml.sax.saxutils import escape, quoteattr

from openpyxl.utils import get_column_letter

from flueprint.core.text import FORMULA_STARTS, printable

MOST_ROWS = 1_048_576
_MOST_CHARACTERS = 32_767
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_MEDIA = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read `_x0041_` as "A"
_NOT_XML = re.compile("[\ufffe\uffff]")

_LEFT = '<alignment horizontal="left" vertical="top" indent="1"'
_RIGHT = '<alignment horizontal="right" vertical="top" indent="1"'
_HEADING = 'fontId="1" fillId="2"'
_INDENT = 2  # in characters
_LINE_POINTS, _MOST_POINTS = 15, 409

Style = Literal["plain", "wrapped", "number", "input", "percent", "heading", "number-heading"]
_STYLES: dict[Style, tuple[str, str]] = {  # attributes, and what is inside the element
    "plain": ("", f"{_LEFT}/>"),
    "wrapped": ("", f'{_LEFT} wrapText="1"/>'),
    "number": ('numFmtId="164"', f"{_RIGHT}/>"),
    "input": ('numFmtId="164" fontId="2"', f'{_RIGHT}/><protection locked="0"/>'),
    "percent": ('numFmtId="10"', f"{_RIGHT}/>"),
    "heading": (_HEADING, f'{_LEFT} wrapText="1"/>'),
    "number-heading": (_HEADING, f'{_RIGHT} wrapText="1"/>'),
}
_NUMBER_FORMAT = "[>=100]#,##0;[>=0.01]0.000;0.00E+00"


class Formula(NamedTuple):
    text: str  # without the `=`
    value: float


Cell = str | float | Formula | None


class Column(NamedTuple):
    heading: str
    width: int  # in characters
    style: Style = "plain"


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
    names = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    inner = [*((name, "worksheet") for name in names), ("styles.xml", "styles")]
    tabs = "".join(
        f'<sheet name={quoteattr(sheet.name)} sheetId="{number}" r:id="rId{number}"/>'
        for number, sheet in enumerate(sheets, 1)
    )
    parts: dict[str, Iterable[str]] = {
        "[Content_Types].xml": _content_types([("workbook.xml", "sheet.main"), *inner]),
        "_rels/.rels": _relations([("xl/workbook.xml", "officeDocument")]),
        "xl/workbook.xml": [
            f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>',
            f'<sheets>{tabs}</sheets><calcPr fullCalcOnLoad="1"/></workbook>',
        ],
        "xl/_rels/workbook.xml.rels": _relations(inner),
        "xl/styles.xml": _styles(),
        **{f"xl/{name}": _worksheet(sheet) for name, sheet in zip(names, sheets, strict=True)},
    }
    with zipfile.ZipFile(path, "w") as archive:
        for name, pieces in parts.items():
            entry = zipfile.ZipInfo(name)  # dated 1980, whenever it is written
            entry.compress_type, entry.create_system = zipfile.ZIP_DEFLATED, 0
            with archive.open(entry, "w") as file:
                for piece in chain([_DECLARATION], pieces):
                    file.write(piece.encode())


def _content_types(parts: Iterable[tuple[str, str]]) -> Iterator[str]:
    yield f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    relations = "application/vnd.openxmlformats-package.relationships+xml"
    yield f'<Default Extension="rels" ContentType="{relations}"/>'
    yield '<Default Extension="xml" ContentType="application/xml"/>'
    for name, kind in parts:
        yield f'<Override PartName="/xl/{name}" ContentType="{_MEDIA}.{kind}+xml"/>'
    yield "</Types>"


def _relations(targets: Iterable[tuple[str, str]]) -> Iterator[str]:
    yield f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    for number, (target, kind) in enumerate(targets, 1):
        yield f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
    yield "</Relationships>"


def _styles() -> Iterator[str]:
    """Each style twice: the second keeps text as text even after the cell is edited."""
    yield f'<styleSheet {_MAIN}><numFmts count="1">'
    yield f'<numFmt numFmtId="164" formatCode={quoteattr(_NUMBER_FORMAT)}/></numFmts>'
    yield '<fonts count="3">'
    for weight, colour in (("", "000000"), ("<b/>", "FFFFFF"), ("", "0033CC")):
        yield f'<font>{weight}<sz val="11"/><color rgb="FF{colour}"/><name val="Calibri"/></font>'
    yield (
        '</fonts><fills count="3"><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid">'
        '<fgColor rgb="FF27415C"/></patternFill></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
        f'</cellStyleXfs><cellXfs count="{2 * len(_STYLES)}">'
    )
    kinds = ("NumberFormat", "Font", "Fill", "Alignment", "Protection")
    applied = " ".join(f'apply{kind}="1"' for kind in kinds)
    for attributes, inside in _STYLES.values():
        for quoted in (0, 1):
            yield f'<xf xfId="0" {attributes} quotePrefix="{quoted}" {applied}>{inside}</xf>'
    yield '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/>'
    yield "</cellStyles></styleSheet>"


def _worksheet(sheet: Sheet) -> Iterator[str]:
    head, left = sheet.head(), sheet.frozen_columns
    letters = [get_column_letter(number) for number in range(1, len(sheet.columns) + 1)]
    top = 0 if sheet.preamble else len(head)  # a tall head would fill the window
    splits = " ".join(f'{axis}Split="{n}"' for axis, n in (("x", left), ("y", top)) if n)
    pane = "bottomLeft" if not left else "bottomRight" if top else "topRight"
    yield f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0"><pane {splits} '
    yield f'topLeftCell="{letters[left]}{top + 1}" activePane="{pane}" state="frozen"/>'
    yield "</sheetView></sheetViews><cols>"
    for number, column in enumerate(sheet.columns, 1):
        width = column.width + _INDENT
        yield f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
    yield "</cols><sheetData>"
    numbers = {style: 2 * place for place, style in enumerate(_STYLES)}
    headings = [
        numbers["heading" if column.style in ("plain", "wrapped") else "number-heading"]
        for column in sheet.columns
    ]
    for last, cells in enumerate(head, 1):
        if last <= len(sheet.preamble):
            yield _row(last, letters, [numbers["plain"]] * len(letters), cells)
        else:
            yield _row(last, letters, headings, cells, max(2, _lines(sheet.columns, cells)))
    styles = [numbers[column.style] for column in sheet.columns]
    wrapped = [place for place, column in enumerate(sheet.columns) if column.style == "wrapped"]
    last = len(head)
    for cells in sheet.rows:
        last += 1
        lines = _lines([sheet.columns[at] for at in wrapped], [cells[at] for at in wrapped])
        yield _row(last, letters, styles, cells, lines)
    yield "</sheetData>"
    if sheet.keeps_order:
        yield '<sheetProtection sheet="1" autoFilter="0" formatCells="0" formatColumns="0"/>'
    if sheet.filtered:
        yield f'<autoFilter ref="A{len(head)}:{letters[-1]}{last}"/>'
    if sheet.merged:
        merged = "".join(f'<mergeCell ref="{cells}"/>' for cells in sheet.merged)
        yield f"<mergeCells>{merged}</mergeCells>"
    yield "</worksheet>"


def _lines(columns: Sequence[Column], cells: Sequence[Cell]) -> int:
    """About how many lines a row's text wraps to. Not every viewer fits a row's height itself."""
    counts = (
        len(textwrap.wrap(cell, column.width, break_long_words=False))
        for column, cell in zip(columns, cells, strict=True)
        if isinstance(cell, str)
    )
    return max(counts, default=1)


def _row(
    number: int,
    letters: Sequence[str],
    styles: Sequence[int],
    cells: Sequence[Cell],
    lines: int = 1,
) -> str:
    points = min(lines * _LINE_POINTS, _MOST_POINTS)
    height = f' ht="{points}" customHeight="1"' if lines > 1 else ""
    written = [
        f'<c r="{letter}{number}" {_text(cell, style)}</c>'
        if isinstance(cell, str)
        else f'<c r="{letter}{number}" s="{style}">{_number(cell)}</c>'
        for letter, style, cell in zip(letters, styles, cells, strict=False)
        if cell is not None
    ]
    return f'<row r="{number}"{height}>{"".join(written)}</row>'


def _number(cell: float | Formula) -> str:
    if isinstance(cell, Formula):
        return f"<f>{escape(cell.text)}</f><v>{cell.value!r}</v>"
    return f"<v>{cell!r}</v>"


@lru_cache(maxsize=4096)
def _text(text: str, style: int) -> str:
    if not text:
        return f's="{style}">'
    shown = _NOT_XML.sub("\ufffd", printable(text))
    if len(shown) > _MOST_CHARACTERS:
        shown = shown[: _MOST_CHARACTERS - 1] + "…"
    shown = escape(_EXCEL_ESCAPE.sub("_x005F_", shown))
    style += text.startswith(FORMULA_STARTS)
    return f's="{style}" t="inlineStr"><is><t xml:space="preserve">{shown}</t></is>'
