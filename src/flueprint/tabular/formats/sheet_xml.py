"""What calamine does not tell of an xlsx sheet: formats, errors and formulas without a result.

A few regular expressions over the XML are many times quicker than parsing it.
"""

import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

from flueprint.tabular.grid import UNCALCULATED

PERCENT = "%"
_BUILT_IN_PERCENTS = ("9", "10")
_CHUNK_BYTES = 8_000_000
_PREFIX = re.compile(rb"<(/?)[A-Za-z0-9]+:(?=(?:row|c|v|f|is)[ >/])")
_CELL = rb"<c (?=[^>]*?%s)([^>]*?)(?<!/)>(.*?)</c>"
_ERROR = re.compile(_CELL % rb't="e"', re.S)
_NO_RESULT = re.compile(rb"<c ([^>]*)><f(?:[^>]*/>|[^>]*>[^<]*</f>)(<v ?/>|<v>0?</v>|)</c>")
_VALUE = re.compile(rb"<v>([^<]*)")
_PLACE = re.compile(rb'\br="([A-Z]+)(\d+)"')
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)>')


@dataclass
class SheetDetails:
    """By column and then by line. Columns count from 0, and lines from 1."""

    faults: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    formats: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    last_line: int = 0
    width: int = 26  # at most


class WorkbookXml:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): link.get("Target", "") for link in links}
        self._parts = {
            sheet.get("name"): posixpath.join("/xl", targets[link]).lstrip("/")
            for sheet in book.iterfind(".//{*}sheet")
            for key, link in sheet.attrib.items()
            if key.endswith("}id")
        }
        # Programs that cannot calculate store 0, and ask Excel to recalculate on loading.
        settings = book.iterfind("{*}calcPr")
        self._is_stale = any(one.get("fullCalcOnLoad") in ("1", "true") for one in settings)
        self._formats = self._telling_formats()

    def details(self, sheet: str) -> SheetDetails:
        details = SheetDetails()
        styles = b"|".join(self._formats)
        formatted = re.compile(rb'<c (?=[^>]*?\bs="(%s)")([^>]*)(?<!/)>' % styles)
        for rows in self._rows(sheet):
            for column, line, fault in self._faults(rows):
                details.faults[column][line] = fault
            for style, attributes in formatted.findall(rows) if styles else ():
                for column, line in _place(attributes):
                    details.formats[column][line] = self._formats[style]
            far = map(_column_number, set(_FAR_COLUMN.findall(rows)))
            details.width = max([details.width, *(column + 1 for column in far)])
            last_value = max(rows.rfind(b"</v>"), rows.rfind(b"</is>"))
            last_cell = rows[rows.rfind(b"<c ", 0, last_value) : last_value]
            for _, line in _place(last_cell) if last_value >= 0 else ():
                details.last_line = line
        return details

    def _faults(self, rows: bytes) -> Iterator[tuple[int, int, str]]:
        for attributes, content in _ERROR.findall(rows) if b't="e"' in rows else ():
            error = b"".join(_VALUE.findall(content)).decode() or UNCALCULATED
            yield from ((*place, error) for place in _place(attributes))
        for attributes, result in _NO_RESULT.findall(rows) if b"<f" in rows else ():
            is_known = not self._is_stale if b"0" in result else result and b'"str"' in attributes
            if not is_known:
                yield from ((*place, UNCALCULATED) for place in _place(attributes))

    def _rows(self, sheet: str) -> Iterator[bytes]:
        """The sheet's XML in stretches of whole rows, without prefixes or space between tags."""
        with self._archive.open(self._parts[sheet]) as stream:
            rest, is_plain = b"", None
            while chunk := stream.read(_CHUNK_BYTES):
                rows, end, rest = (rest + chunk).rpartition(b"row>")
                if is_plain is None:
                    is_plain = b"<sheetData><row" in rows and b"r='" not in rows[:10_000]
                if not is_plain:
                    rows = re.sub(rb">\s+<", b"><", _PREFIX.sub(rb"<\1", rows)).replace(b"'", b'"')
                yield rows + end

    def _telling_formats(self) -> dict[bytes, str]:
        """By style, the formats that change what a number says: a percentage, or leading zeros."""
        if "xl/styles.xml" not in self._archive.namelist():
            return {}
        styles = ElementTree.fromstring(self._archive.read("xl/styles.xml"))
        codes = dict.fromkeys(_BUILT_IN_PERCENTS, PERCENT)
        for own in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[own.get("numFmtId", "")] = re.sub(r'"[^"]*"|\\.', "", own.get("formatCode", ""))
        shown = (codes.get(xf.get("numFmtId", ""), "") for xf in styles.iterfind("{*}cellXfs/*"))
        return {
            b"%d" % style: PERCENT if PERCENT in code else code
            for style, code in enumerate(shown)
            if PERCENT in code or re.fullmatch("00+", code)
        }


def _place(attributes: bytes) -> list[tuple[int, int]]:
    return [(_column_number(column), int(line)) for column, line in _PLACE.findall(attributes)[:1]]


def _column_number(letters: bytes) -> int:
    return int(sum((letter - ord("@")) * 26**n for n, letter in enumerate(letters[::-1]))) - 1
