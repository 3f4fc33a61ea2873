"""Finding repeated lines in a file of any length, by fingerprints kept on disk."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from flueprint.intake.grid import Indices, text_bytes

Prints = NDArray[np.uint64]

_ENTRY = np.dtype([("print", np.uint64), ("line", np.int64)])
_BUCKET_BITS = 4
_WORD = 8
_ODD = np.uint64(0x9E3779B97F4A7C15)
_FIRST_BYTES = np.array([(1 << 8 * n) - 1 for n in range(_WORD + 1)], np.uint64)


class Duplicates:
    def __init__(self, scratch: Path) -> None:
        self._buckets = [scratch / f"prints-{n}" for n in range(1 << _BUCKET_BITS)]

    def add(self, columns: Iterable[pa.Array], lines: Indices) -> None:
        """Note lines by their text or integer columns."""
        prints = np.zeros(len(lines), np.uint64)
        for place, column in enumerate(columns, 1):
            if column.null_count < len(column):
                prints += _prints(column) * np.uint64(2 * place + 1)
        prints = _mixed(prints)
        buckets = (prints >> np.uint64(64 - _BUCKET_BITS)).astype(np.uint8)
        order = np.argsort(buckets, kind="stable")
        entries = np.empty(len(lines), _ENTRY)
        entries["print"], entries["line"] = prints[order], lines[order]
        ends = np.cumsum(np.bincount(buckets, minlength=len(self._buckets)))
        for path, part in zip(self._buckets, np.split(entries, ends[:-1]), strict=True):
            with path.open("ab") as file:
                file.write(part.tobytes())

    def repeats(self) -> Iterator[tuple[Indices, Indices]]:
        """Lines that repeat an earlier one, and those earlier ones; a part at a time."""
        for path in filter(Path.exists, self._buckets):
            entries = np.fromfile(path, _ENTRY)
            if not np.diff(np.sort(entries["print"])).all():
                entries = entries[np.argsort(entries["print"], kind="stable")]
                later = np.flatnonzero(np.diff(entries["print"]) == 0) + 1
                yield entries["line"][later], entries["line"][later - 1]


def _mixed(prints: Prints) -> Prints:
    prints = (prints ^ (prints >> np.uint64(32))) * _ODD
    return (prints ^ (prints >> np.uint64(29))) * _ODD


def _prints(column: pa.Array) -> Prints:
    """A 64-bit fingerprint of each value, 0 for a null. Text is taken eight bytes at a time."""
    if pa.types.is_dictionary(column.type):
        return np.asarray(_prints(column.dictionary).take(column.indices.to_numpy()))
    if pa.types.is_integer(column.type):
        return _mixed(column.to_numpy().astype(np.uint64))
    offsets, data = text_bytes(column.fill_null("") if column.null_count else column)
    padded = np.concatenate([data, np.zeros(_WORD, np.uint8)])
    words: Prints = np.ndarray((len(data) + 1,), "<u8", padded, strides=(1,))
    starts, left = offsets[:-1].astype(np.int64), np.diff(offsets)
    prints = np.zeros(len(column), np.uint64)
    rows = np.arange(len(column))
    while len(rows):
        prints[rows] = _mixed(
            prints[rows] ^ (words[starts] & _FIRST_BYTES[np.minimum(left, _WORD)])
        )
        longer = left > _WORD
        rows, starts, left = rows[longer], starts[longer] + _WORD, left[longer] - _WORD
    return prints
