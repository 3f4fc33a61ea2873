"""A file's cells, block by block, before anything is known of their meaning."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Indices = NDArray[np.int64]
Record = tuple[int, list[str]]  # a line's number and its fields

BLOCK_LINES = 65_536
MOST_LINES = 100_000_000
MOST_COLUMNS = 2_000
PADDING = " \t\r\n\v\f\0\x1a\xa0\u2002\u2003\u2007\u2009\u200b\u200e\u200f\u202f\u3000\ufeff"
NO_TEXT = pa.scalar(None, pa.string())
UNCALCULATED = "#UNCALCULATED"  # stands for a formula whose result the workbook does not hold
_PLAIN_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def to_mask(flags: pa.Array) -> Mask:
    """Arrow's booleans as NumPy's; a null is false."""
    flags = flags.fill_null(False) if flags.null_count else flags
    return np.asarray(flags.to_numpy(zero_copy_only=False), dtype=np.bool_)


def is_null(array: pa.Array) -> Mask:
    return to_mask(array.is_null()) if array.null_count else np.zeros(len(array), np.bool_)


def matches(text: pa.Array, pattern: str) -> Mask:
    return to_mask(pc.match_substring_regex(text, pattern))


def text_bytes(text: pa.Array) -> tuple[NDArray[np.int32], NDArray[np.uint8]]:
    """Where each text starts, with the end of the last, and the bytes that these point into."""
    _, offsets, data = text.buffers()
    starts = np.frombuffer(offsets, np.int32, len(text) + 1, text.offset * 4)
    return starts, np.frombuffer(data or b"\0", np.uint8)


def _trimmed(text: pa.Array) -> pa.Array:
    """Text without padding, and null where it is blank. Most columns need neither."""
    if text.null_count == len(text):
        return text
    starts, data = text_bytes(text)
    filled = starts[1:] > starts[:-1]
    bounds = np.concatenate([starts[:-1], starts[1:] - 1])
    ends = data.take(bounds if filled.all() else bounds[np.tile(filled, 2)])
    is_bare = not ((ends <= ord(" ")) | (ends > ord("~")) | (ends == ord("="))).any()
    if is_bare and np.count_nonzero(filled) == len(text) - text.null_count:
        return text
    text = pc.utf8_trim(text, PADDING)
    if (ends == ord("=")).any():  # exports write ="007" to make Excel keep the zeros
        text = pc.replace_substring_regex(text, r'^="(.*)"$', r"\1")
    return pc.if_else(pc.equal(text, ""), NO_TEXT, text)


class Cells:
    """One column of a block.

    `numbers` has the cells that the file stores as numbers, which need no decimal mark. `merged`
    marks those that only repeat the top of a merged cell.
    """

    def __init__(
        self, stored: pa.Array, numbers: pa.Array | None = None, merged: Mask | None = None
    ) -> None:
        self.stored = stored
        self.is_numeric = not pa.types.is_string(stored.type)
        self.numbers = stored.cast(pa.float64(), safe=False) if self.is_numeric else numbers
        self.merged = merged
        self._searches: dict[str, Mask] = {}

    @classmethod
    def of_words(cls, words: Sequence[str | None], choices: Indices) -> "Cells":
        """Cells that each hold one of a few words, whose numbers have a decimal point."""
        numbers = [float(w) if w and _PLAIN_NUMBER.fullmatch(w) else None for w in words]
        stored = None if set(numbers) <= {None} else pa.array(numbers, pa.float64()).take(choices)
        return cls(pa.array(words, pa.string()).take(choices), stored)

    @classmethod
    def joined(cls, parts: Sequence["Cells"]) -> "Cells":
        """Several columns, one below the other."""
        size = len(parts[0].stored)
        text = pa.concat_arrays([part.text for part in parts])
        if all(part.numbers is None for part in parts):
            return cls(text)
        numbers = [pa.nulls(size, pa.float64()) if p.numbers is None else p.numbers for p in parts]
        merged = [np.zeros(size, np.bool_) if p.merged is None else p.merged for p in parts]
        return cls(text, pa.concat_arrays(numbers), np.concatenate(merged))

    @cached_property
    def text(self) -> pa.Array:
        if not self.is_numeric:
            return _trimmed(self.stored)
        try:  # an identifier stored as 12000000000.0 is not "1.2e+10"
            return self.stored.cast(pa.int64()).cast(pa.string())
        except pa.ArrowInvalid:
            return self.stored.cast(pa.string())

    @cached_property
    def blank(self) -> Mask:
        return is_null(self.stored if self.is_numeric else self.text)

    @cached_property
    def distinct(self) -> pa.DictionaryArray:
        return self.text.dictionary_encode(null_encoding="encode")

    @cached_property
    def typed(self) -> pa.Array:
        """The text of the cells that are not stored as numbers."""
        if self.is_numeric:
            return pa.nulls(len(self.stored), pa.string())
        if self.numbers is None:
            return self.text
        return pc.if_else(self.numbers.is_null(), self.text, NO_TEXT)

    def search(self, pattern: str) -> Mask:
        """Where the typed text has this pattern. The answer is kept, for another step may ask."""
        if pattern not in self._searches:
            self._searches[pattern] = matches(self.typed, pattern)
        return self._searches[pattern]

    def take(self, rows: Indices) -> "Cells":
        numbers = None if self.numbers is None or self.is_numeric else self.numbers.take(rows)
        merged = None if self.merged is None else self.merged[rows]
        return Cells(self.stored.take(rows), numbers, merged)

    def replaced(self, where: Mask, word: str | None) -> "Cells":
        """These cells with a mapping's word in some; its numbers always have a decimal point."""
        text = pc.if_else(where, pa.scalar(word, pa.string()), self.text)
        number = float(word) if word and _PLAIN_NUMBER.fullmatch(word) else None
        if number is None and self.numbers is None:
            return Cells(text, None, self.merged)
        others = pa.nulls(len(text), pa.float64()) if self.numbers is None else self.numbers
        return Cells(text, pc.if_else(where, pa.scalar(number, pa.float64()), others), self.merged)


@dataclass(frozen=True)
class Block:
    """Consecutive rows. `too_long` marks those with more fields than the header."""

    lines: Indices
    columns: list[Cells]
    too_long: Mask

    @classmethod
    def regular(cls, first_line: int, columns: list[Cells]) -> "Block":
        size = len(columns[0].stored)
        return cls(np.arange(first_line, first_line + size), columns, np.zeros(size, np.bool_))

    def __len__(self) -> int:
        return len(self.lines)

    def take(self, rows: Indices) -> "Block":
        if len(rows) == len(self):
            return self
        return Block(self.lines[rows], [c.take(rows) for c in self.columns], self.too_long[rows])

    def fields(self, rows: Indices) -> list[list[str]]:
        texts = [cells.take(rows).text.fill_null("").to_pylist() for cells in self.columns]
        return [list(row) for row in zip(*texts, strict=True)]


class Grid(Protocol):
    """One way to see a file as a table: a sheet, or a text split at one delimiter."""

    sheet: str | None
    assumes_point: bool  # whether 1.234 is a decimal if nothing in the file says otherwise
    splits_at_commas: bool

    def head(self, lines: int) -> list[Record]:
        """The first rows, among which the header is."""

    def blocks(self, header_line: int, width: int) -> Iterator[Block]:
        """The rows below the header. May be called again."""
