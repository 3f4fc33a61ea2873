"""Changing a few cells of someone's workbook, and adding a sheet, with all else left byte for byte.

openpyxl rewrites a whole workbook, and loses drawings, printer settings and the stored values of
formulas. So the cells are replaced in the XML itself.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from html import unescape
from itertools import count
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from openpyxl.formula.translate import Translator
from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from flueprint.publish.exports.spreadsheet import cell_text
from flueprint.publish.exports.xlsx_formulas import Place, dependent_formulas

Value = str | float | None

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_PREFIX = r"(?P<prefix>(?:\w+:)?)"  # some programs write `<x:c>` for `<c>`
_CELL = re.compile(
    rf"<{_PREFIX}c(?P<attributes>(?:\s[^>]*?)?)(?:/>|>(?P<inside>.*?)</(?P=prefix)c>)", re.DOTALL
)
_FORMULA = re.compile(r"<(?:\w+:)?f(?P<attributes>(?:\s[^>]*?)?)(?:/>|>(?P<text>[^<]*))")
_STORED_VALUE = re.compile(r"<(?:\w+:)?v(?:\s[^>]*)?>[^<]*</(?:\w+:)?v>")
# The end of each element that may stand before `calcPr` in a workbook.
_BEFORE_CALCULATION = (
    rf"(?:</|<(?=[^>]*/>)){_PREFIX}"
    r"(?:sheets|functionGroups|externalReferences|definedNames)\b[^>]*>"
)


class UneditableError(ValueError):
    """The workbook is written in a way that this module cannot change safely."""


class WorkbookEditor:
    def __init__(self, path: Path) -> None:
        with zipfile.ZipFile(path) as archive:
            self._parts = {name: archive.read(name) for name in archive.namelist()}
        self._book = next(
            part for part, kind in self._targets("").values() if kind.endswith("/officeDocument")
        )
        self._changed: set[Place] = set()
        targets = self._targets(self._book)
        self._tabs = ElementTree.fromstring(self._parts[self._book]).findall(".//{*}sheet")
        self._sheets = {
            tab.attrib["name"]: targets[tab.attrib[f"{{{_RELATIONS}}}id"]][0] for tab in self._tabs
        }

    def has_formula(self, sheet: str, address: str) -> bool:
        cell = _find_cell(self._text(self._sheets[sheet]), address)[0]
        return bool(cell and _FORMULA.search(cell["inside"] or ""))

    def set_cell(self, sheet: str, address: str, value: str | float) -> None:
        """Replace a value in a row that exists. The cell keeps its style."""
        text = self._text(self._sheets[sheet])
        old, start, prefix = _find_cell(text, address)
        style = old and _attribute(old["attributes"], "s")
        new = _cell(address, value, prefix, f' s="{style}"' if style else "")
        end = old.end() if old else start
        self._changed.add((sheet, address))
        self._parts[self._sheets[sheet]] = (text[:start] + new + text[end:]).encode()

    def add_sheet(self, name: str, rows: Iterable[Sequence[Value]], width: int) -> str:
        """Add a last sheet of plain values. Returns its name, which is numbered if it was taken."""
        folder, taken = posixpath.dirname(self._book), set(map(str.casefold, self._sheets))
        name = _unused((f"{name} {n}" if n > 1 else name for n in count(1)), taken)
        names = (posixpath.join(folder, f"worksheets/sheet{n}.xml") for n in count(1))
        part = _unused(names, set(map(str.casefold, self._parts)))
        link = _unused((f"rId{n}" for n in count(1)), map(str.casefold, self._targets(self._book)))
        number = 1 + max(int(tab.attrib["sheetId"]) for tab in self._tabs)
        self._parts[part] = _worksheet(rows, width).encode()
        tab = f'sheet xmlns:r="{_RELATIONS}" name="{name}" sheetId="{number}" r:id="{link}"'
        self._append(self._book, "sheets", tab)
        target = f'Type="{_RELATIONS}/worksheet" Target="{posixpath.relpath(part, folder or ".")}"'
        self._append(_links_of(self._book), "Relationships", f'Relationship Id="{link}" {target}')
        override = f'Override PartName="/{part}" ContentType="{_SHEET_TYPE}"'
        self._append("[Content_Types].xml", "Types", override)
        return name

    def save(self, path: Path) -> None:
        """Write the workbook, marked so that Excel recalculates its formulas on opening it."""
        self._drop_stale_values()
        text = re.sub(r"""\sfullCalcOnLoad=["']\w+["']""", "", self._text(self._book))
        if not re.search(r"<(\w+:)?calcPr\b", text):
            *_, last = re.finditer(_BEFORE_CALCULATION, text)
            text = f"{text[: last.end()]}<{last['prefix']}calcPr/>{text[last.end() :]}"
        text = re.sub(r"<(\w+:)?calcPr\b", r'\g<0> fullCalcOnLoad="1"', text)
        with zipfile.ZipFile(path, "w") as archive:
            for name, content in (self._parts | {self._book: text.encode()}).items():
                entry = zipfile.ZipInfo(name)  # dated 1980, whenever it is written
                entry.create_system = 0
                archive.writestr(entry, content, zipfile.ZIP_DEFLATED)

    def _drop_stale_values(self) -> None:
        """LibreOffice and pandas would show a formula's stored value, though its inputs changed."""
        formulas = {
            (sheet, address): text
            for sheet, part in self._sheets.items()
            for address, text in _formulas(self._text(part))
        }
        for sheet, address in dependent_formulas(formulas, self._changed):
            text = self._text(self._sheets[sheet])
            if cell := _find_cell(text, address)[0]:
                text = text[: cell.start()] + _STORED_VALUE.sub("", cell[0]) + text[cell.end() :]
                self._parts[self._sheets[sheet]] = text.encode()

    def _text(self, part: str) -> str:
        return self._parts[part].decode()

    def _targets(self, part: str) -> dict[str, tuple[str, str]]:
        """The parts that a part links to, by the link's id, each with the link's type."""
        folder = posixpath.dirname(part)
        return {
            link.attrib["Id"]: (
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
                link.attrib["Type"],
            )
            for link in ElementTree.fromstring(self._parts[_links_of(part)])
        }

    def _append(self, part: str, parent: str, element: str) -> None:
        pattern, text = rf"</{_PREFIX}{parent}>", self._text(part)
        text = re.sub(pattern, lambda end: f"<{end['prefix']}{element}/>{end[0]}", text)
        self._parts[part] = text.encode()


def _links_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _unused(names: Iterable[str], taken: Iterable[str]) -> str:
    known = set(taken)
    return next(name for name in names if name.casefold() not in known)


def _attribute(attributes: str, name: str) -> str | None:
    found = re.search(rf"""\s{name}=["'](\w+)["']""", attributes)
    return found[1] if found else None


def _formulas(text: str) -> Iterator[tuple[str, str]]:
    """A sheet's formulas by address. One that is shared among cells is stored in the first."""
    shared: dict[str | None, Translator] = {}
    for cell in _CELL.finditer(text):
        formula = _FORMULA.search(cell["inside"] or "")
        if formula and (address := _attribute(cell["attributes"], "r")):
            own, group = unescape(formula["text"] or ""), _attribute(formula["attributes"], "si")
            if own and group:
                shared[group] = Translator(f"={own}", address)
            is_copy = not own and group in shared
            yield address, shared[group].translate_formula(address) if is_copy else f"={own}"


def _find_cell(text: str, address: str) -> tuple[re.Match[str] | None, int, str]:
    """A cell if it is stored, the place where it starts or belongs, and the tags' prefix."""
    row, column = xl_cell_to_rowcol(address)
    start = re.search(rf"""<{_PREFIX}row(?:\s[^>]*?)?\sr=["']{row + 1}["'][^>]*>""", text)
    if not start:
        raise UneditableError("its rows are stored without their numbers")
    end = text.index(f"</{start['prefix']}row>", start.end())
    for cell in _CELL.finditer(text, start.end(), end):
        if not (stored := _attribute(cell["attributes"], "r")):
            raise UneditableError("its cells are stored without their addresses")
        if xl_cell_to_rowcol(stored)[1] >= column:
            return cell if stored == address else None, cell.start(), start["prefix"]
    return None, end, start["prefix"]


def _cell(address: str, value: str | float, prefix: str = "", style: str = "") -> str:
    if isinstance(value, str):
        text = escape(re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", cell_text(value)))
        style += ' t="inlineStr"'
        inside = f'<{prefix}is><{prefix}t xml:space="preserve">{text}</{prefix}t></{prefix}is>'
    else:
        inside = f"<{prefix}v>{value!r}</{prefix}v>"
    return f'<{prefix}c r="{address}"{style}>{inside}</{prefix}c>'


def _worksheet(rows: Iterable[Sequence[Value]], width: int) -> str:
    written = [
        f'<row r="{row + 1}">'
        + "".join(
            _cell(xl_rowcol_to_cell(row, column), value)
            for column, value in enumerate(values)
            if value is not None
        )
        + "</row>"
        for row, values in enumerate(rows)
    ]
    return (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{_MAIN}">'
        f'<sheetFormatPr defaultColWidth="{width}" defaultRowHeight="15"/>'
        f"<sheetData>{''.join(written)}</sheetData></worksheet>"
    )
