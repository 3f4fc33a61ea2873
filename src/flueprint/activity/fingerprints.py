"""64-bit fingerprints of rows, the same on every machine and in every batch."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from flueprint.tabular.grid import text_bytes

Prints = NDArray[np.uint64]

_WORD = 8
_ODD = np.uint64(0x9E3779B97F4A7C15)
_FIRST_BYTES = np.array([(1 << 8 * n) - 1 for n in range(_WORD + 1)], np.uint64)


def fingerprints(columns: Iterable[pa.Array | Prints], size: int) -> Prints:
    """One for each row. A column may be given as the result of `of_values`, to spare the work."""
    prints = np.zeros(size, np.uint64)
    for place, column in enumerate(columns, 1):
        if isinstance(column, np.ndarray):
            prints += column * np.uint64(2 * place + 1)
        elif column.null_count < size:
            prints += of_values(column) * np.uint64(2 * place + 1)
    return _mixed(prints)


def _mixed(prints: Prints) -> Prints:
    prints = (prints ^ (prints >> np.uint64(32))) * _ODD
    return (prints ^ (prints >> np.uint64(29))) * _ODD


def of_values(column: pa.Array) -> Prints:
    """A null gives 0, so that a blank column counts the same as none."""
    if pa.types.is_dictionary(column.type):
        words = np.append(_of_text(column.dictionary), np.uint64(0))
        return np.asarray(words.take(column.indices.fill_null(-1).to_numpy()))
    if pa.types.is_string(column.type):
        return _of_text(column)
    numbers = column.cast(pa.float64()).to_numpy(zero_copy_only=False)
    return np.where(np.isnan(numbers), np.uint64(0), _mixed(~numbers.view(np.uint64)))


def _of_text(column: pa.Array) -> Prints:
    """Text is taken eight bytes at a time."""
    offsets, data = text_bytes(column.fill_null("") if column.null_count else column)
    padded = np.concatenate([data, np.zeros(_WORD, np.uint8)])
    words: Prints = np.ndarray((len(data) + 1,), "<u8", padded, strides=(1,))
    starts, left = offsets[:-1].astype(np.int64), np.diff(offsets)
    prints = np.zeros(len(column), np.uint64)
    rows = np.arange(len(column))
    while len(rows):
        word = words[starts] & _FIRST_BYTES[np.minimum(left, _WORD)]
        prints[rows] = _mixed(prints[rows] ^ word)
        longer = left > _WORD
        rows, starts, left = rows[longer], starts[longer] + _WORD, left[longer] - _WORD
    return prints
