"""Delimited text: its encoding, and its rows with their true lines.

Arrow splits each stretch of the file in which every line is one whole row. Python's `csv` takes
the others: those with quoted line breaks, padded quotes, or rows of another length.
"""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

import numpy as np
import pyarrow as pa
import pyarrow.csv

from flueprint.core.errors import InputError, Problem
from flueprint.tabular.grid import Block, Cells, Record

DELIMITERS = (",", ";", "\t", "|")
GUESSED_ENCODING = "cp1252"
MOST_LINE_CHARACTERS = 1_000_000
STRETCH_CHARACTERS = 3_000_000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SET_ENCODING = "Save it as UTF-8, or set `encoding` in the mapping, as in `encoding: cp1250`."
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_BINARY = re.compile(rb"[\x01-\x08\x0e-\x19]")  # a NUL alone may be a fixed-width export's padding
_SPLIT_NUMBER = re.compile(r"(^|,)\d+,\d+(\.\d+)?(,|$)")
_SPLIT_THOUSANDS = re.compile(r"(^|,)[1-9]\d{0,2},\d{3}(\.\d+)?,+$")


def find_encoding(file: str, given: str | None) -> tuple[str, int | None]:
    """The encoding and, if that is a guess, the first line that depends on it."""
    with Path(file).open("rb") as stream:
        start = stream.read(4096)
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding, None
    if given and not start.startswith(codecs.BOM_UTF8):
        return given, None
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return ("utf-16-be" if even > odd else "utf-16-le"), None
    if not start.strip(b"\0") or (b"\0" in start and _BINARY.search(start)):
        raise InputError(Problem(file, "is not a table. Give a CSV, TSV, xlsx or Parquet file."))
    line = _first_undecodable_line(file, "utf-8")
    if line is None:
        return "utf-8-sig", None
    _refuse_unless_western(file, line)
    return GUESSED_ENCODING, line


def _stretches_of_bytes(file: str) -> Iterator[bytes]:
    with Path(file).open("rb") as stream:
        while stretch := stream.read(1 << 20) + stream.readline(MOST_LINE_CHARACTERS):
            yield stretch


def _first_undecodable_line(file: str, encoding: str) -> int | None:
    decoder = codecs.getincrementaldecoder(encoding)()
    for index, stretch in enumerate(chain(_stretches_of_bytes(file), [b""])):
        try:
            decoder.decode(stretch, final=not stretch)
        except UnicodeError as error:
            before = sum(s.count(b"\n") for s in islice(_stretches_of_bytes(file), index))
            return 1 + before + stretch[: getattr(error, "start", 0)].count(b"\n")
    return None


def _refuse_unless_western(file: str, line: int) -> None:
    """Any bytes can pass for Windows-1252, but other scripts give runs of accented letters."""
    for stretch in _stretches_of_bytes(file):
        if stretch.startswith(codecs.BOM_UTF8) or _UTF8_LETTER.search(stretch):
            message = f"is not UTF-8, though other parts of the file are. {_SET_ENCODING}"
            raise InputError(Problem(file, message, line))
        if _NOT_WESTERN.search(stretch):
            message = f"is neither UTF-8 nor Western Windows text. {_SET_ENCODING}"
            raise InputError(Problem(file, message, line))


class TextGrid:
    sheet: str | None = None

    def __init__(self, file: str, encoding: str, delimiter: str) -> None:
        self.file = file
        self.encoding = encoding
        self.delimiter = delimiter
        self.assumes_point = self.splits_at_commas = delimiter == ","

    def head(self, lines: int) -> list[Record]:
        with self._open(errors="replace") as stream:
            text = list(islice(self._lines(stream), lines))
        # Each line is tried alone as well, lest a stray quote in a title hide the header.
        records = dict(self._split_quietly(text, 1))
        for line, content in enumerate(text, 1):
            if line not in records:
                records.update(self._split_quietly([content], line))
        return sorted(records.items())

    def blocks(self, header_line: int, width: int) -> Iterator[Block]:
        try:
            with self._open() as stream, ThreadPoolExecutor(1) as thread:
                blocks = self._blocks(stream, header_line, width)
                coming = thread.submit(next, blocks, None)
                while (block := coming.result()) is not None:
                    coming = thread.submit(next, blocks, None)  # split while the caller works
                    yield block
        except UnicodeError:
            line = _first_undecodable_line(self.file, self.encoding)
            message = f"is not {self.encoding} text. {_SET_ENCODING}"
            raise InputError(Problem(self.file, message, line)) from None

    def _open(self, errors: str = "strict") -> TextIO:
        return Path(self.file).open(encoding=self.encoding, errors=errors)

    def _lines(self, stream: TextIO) -> Iterator[str]:
        while line := stream.readline(MOST_LINE_CHARACTERS):
            if len(line) == MOST_LINE_CHARACTERS:
                message = f"has a line of over {MOST_LINE_CHARACTERS:,} characters."
                raise InputError(Problem(self.file, message))
            yield line

    def _split_quietly(self, text: list[str], first_line: int) -> Iterator[Record]:
        reader = csv.reader(text, delimiter=self.delimiter, skipinitialspace=True)
        line = first_line
        try:
            for fields in reader:
                yield line, fields
                line = first_line + reader.line_num
        except csv.Error:
            return

    def _blocks(self, stream: TextIO, header_line: int, width: int) -> Iterator[Block]:
        rest = self._lines(stream)
        header = list(islice(rest, header_line))[-1:]
        line = self._records(header, rest, header_line)[1]
        while text := stream.read(STRETCH_CHARACTERS) + next(rest, ""):
            text += "" if text.endswith("\n") else "\n"
            if (columns := self._split_fast(text, width)) is not None:
                block = Block.regular(line, columns)
                line += len(block)
            else:
                records, line = self._records(io.StringIO(text).readlines(), rest, line)
                block = self._block(records, width)
            yield block

    def _split_fast(self, text: str, width: int) -> list[Cells] | None:
        """None unless every line is one row of the header's width."""
        last_line = text[text.rfind("\n", 0, -1) + 1 :]
        if '"' in text and (self._has_padded_quote(text) or not self._is_sound(last_line)):
            return None
        names = [str(index) for index in range(width)]
        data = text.encode()
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(data),
                pyarrow.csv.ReadOptions(
                    column_names=names, use_threads=False, block_size=len(data) + 1
                ),
                pyarrow.csv.ParseOptions(delimiter=self.delimiter, ignore_empty_lines=False),
                pyarrow.csv.ConvertOptions(
                    column_types=dict.fromkeys(names, pa.string()),
                    null_values=[""],
                    strings_can_be_null=True,
                    check_utf8=False,
                ),
            )
        except pa.ArrowInvalid:
            return None
        if table.num_rows != np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n")):
            return None
        return [Cells(c.chunk(0) if c.num_chunks == 1 else c.combine_chunks()) for c in table]

    def _has_padded_quote(self, text: str) -> bool:
        return ' "' in text and bool(re.search(rf'(?m)(^|{re.escape(self.delimiter)}) +"', text))

    def _is_sound(self, record: str) -> bool:
        """Whether every quoted field closes just before a delimiter or the end."""
        delimiter = re.escape(self.delimiter)
        field = rf' *+(?:"(?:[^"]|"")*+" *|(?!")[^{delimiter}\n]*+)'
        return bool(re.fullmatch(rf"{field}(?:{delimiter}{field})*+\n?", record))

    def _is_one_row(self, lines: list[str], fields: int) -> bool:
        """Two stray quotes, such as ditto marks, would swallow the whole rows between them."""
        is_each_a_row = all(line.count(self.delimiter) == fields - 1 > 1 for line in lines)
        return self._is_sound("".join(lines)) and not is_each_a_row

    def _records(
        self, text: list[str], rest: Iterable[str], first_line: int
    ) -> tuple[list[Record], int]:
        """The rows that start in `text`, and the line after them. The last may run into `rest`."""
        own_lines = len(text)

        def continued() -> Iterator[str]:
            for content in rest:
                text.append(content)
                yield content

        lines = chain(text[:], continued())
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True)
        records: list[Record] = []
        done = 0
        try:
            while done < own_lines:
                fields = next(reader)
                runs_on = reader.line_num > done + 1 or (fields and fields[-1].endswith("\n"))
                if runs_on and not self._is_one_row(text[done : reader.line_num], len(fields)):
                    raise csv.Error
                records.append((first_line + done, fields))
                done = reader.line_num
        except csv.Error:
            message = (
                "a quote opens here and is not closed, or a field is too long. "
                'Close it, and write a quote inside a field as "".'
            )
            raise InputError(Problem(self.file, message, first_line + done)) from None
        return records, first_line + done

    def _block(self, records: list[Record], width: int) -> Block:
        rows = [fields for _, fields in records]
        usual = Counter(map(len, rows)).most_common(1)[0][0]
        too_long = np.zeros(len(rows), np.bool_)
        for index, fields in enumerate(rows):
            if len(fields) < width:
                fields += [""] * (width - len(fields))
            elif len(fields) > width:
                too_long[index] = self._overflows(fields, width, usual)
                tail = fields[width - 1 : None if too_long[index] else width]
                fields[width - 1 :] = [self.delimiter.join(tail)]
        columns = [Cells(pa.array(column, pa.string())) for column in zip(*rows, strict=True)]
        return Block(np.array([line for line, _ in records]), columns, too_long)

    def _overflows(self, fields: list[str], width: int, usual: int) -> bool:
        """Spare delimiters at the end are harmless, unless an unquoted 1,234 may have made one."""
        if "".join(fields[width:]).strip():
            return True
        split = _SPLIT_NUMBER if len(fields) > usual else _SPLIT_THOUSANDS
        return self.delimiter == "," and bool(split.search(",".join(fields)))
