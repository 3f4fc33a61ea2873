"""Compare whole columns with their expected values, without a loop over the rows."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.audit.verify.faults import TOLERANCE, FileFaults
from flueprint.audit.verify.reading import first_rows

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Mask = NDArray[np.bool_]
NO_MATCH = -1


@dataclass(frozen=True)
class Text:
    """A text column as places in a short list, so that no text is copied for each row."""

    words: pa.Array
    at: Indices

    def differs(self, found: pa.Array) -> Mask:
        is_unlike: Mask = places(found, self.words) != places(self.words, self.words)[self.at]
        return is_unlike


Expected: TypeAlias = Text | Floats | pa.Array


def floats(column: pa.Array | pa.ChunkedArray) -> Floats:
    """With NaN for what is empty."""
    values: Floats = column.cast(pa.float64()).to_numpy(zero_copy_only=False)
    return values


def plain(column: pa.Array) -> pa.Array:
    return column.dictionary_decode() if pa.types.is_dictionary(column.type) else column


def places(column: pa.Array, words: pa.Array) -> Indices:
    """The index of each value's first occurrence in `words`. Empty matches empty."""
    if pa.types.is_dictionary(column.type):
        own = pa.concat_arrays([column.dictionary, pa.nulls(1, column.dictionary.type)])
        return places(own, words).take(np.asarray(column.indices.fill_null(len(own) - 1)))
    found: Indices = pc.index_in(column, words).fill_null(NO_MATCH).to_numpy().astype(np.int64)
    return found


def differs(found: pa.Array, expected: Expected) -> Mask:
    """Among numbers, NaN is expected where the column is empty; a stored NaN is always wrong."""
    if isinstance(expected, Text):
        return expected.differs(found)
    is_empty = found.is_null().to_numpy(zero_copy_only=False)
    if isinstance(expected, np.ndarray):
        is_close = np.abs(floats(found) - expected) <= TOLERANCE * np.abs(expected)
        is_alike = (is_close & np.isfinite(expected)) | (is_empty & np.isnan(expected))
    else:
        is_equal = pc.equal(plain(found), expected).fill_null(False).to_numpy(zero_copy_only=False)
        is_alike = is_equal | (is_empty & expected.is_null().to_numpy(zero_copy_only=False))
    is_unlike: Mask = ~is_alike
    return is_unlike


def compare(
    found: pa.RecordBatch,
    expected: Mapping[str, Expected],
    place: Callable[[int], str],
    by: str,
    report: FileFaults,
    where: Mask | bool = True,
) -> None:
    for name, column in expected.items():
        for row in first_rows(differs(found[name], column) & where, report):
            report.differs(place(row), name, found[name][row].as_py(), _one(column, row), by)


def _one(column: Expected, row: int) -> object:
    if isinstance(column, Text):
        return column.words[column.at[row]].as_py()
    if isinstance(column, np.ndarray):
        return None if np.isnan(column[row]) else float(column[row])
    return column[row].as_py()
