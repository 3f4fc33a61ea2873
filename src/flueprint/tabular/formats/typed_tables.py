"""Tables whose columns already have names and types: Parquet files and data frames.

Their lines are row positions, from 1.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from flueprint.core.errors import InputError, Problem
from flueprint.tabular.grid import BLOCK_LINES, MOST_LINES, Block, Cells, Record

if TYPE_CHECKING:
    import pandas as pd

_MOST_BLOCK_CELLS = 4_000_000
Columns = list[Cells]


class TypedGrid:
    sheet: str | None = None
    assumes_point, splits_at_commas = True, False

    def __init__(self, names: list[str], read: Callable[[int], Iterable[Columns]]) -> None:
        self._names = names
        self._read = read

    def head(self, lines: int) -> list[Record]:
        return [(0, self._names)]

    def blocks(self, header_line: int, width: int) -> Iterator[Block]:
        line = 1
        for columns in self._read(min(BLOCK_LINES, _MOST_BLOCK_CELLS // width)):
            block = Block.regular(line, columns)
            line += len(block)
            yield block


def parquet_grid(file: str) -> TypedGrid:
    damaged = InputError(Problem(file, "is not a readable Parquet file. Write it again."))
    try:
        with pq.ParquetFile(file) as parquet:
            names, rows = parquet.schema_arrow.names, parquet.metadata.num_rows
    except (pa.ArrowException, OSError, ValueError):
        raise damaged from None
    if rows > MOST_LINES:
        raise InputError(Problem(file, f"has {rows:,} rows; the limit is {MOST_LINES:,}."))

    def read(size: int) -> Iterator[Columns]:
        try:
            with pq.ParquetFile(file, buffer_size=1 << 20, pre_buffer=False) as parquet:
                for batch in parquet.iter_batches(size, use_threads=False):
                    yield [_cells(column) for column in batch.columns]
        except (pa.ArrowException, OSError):
            raise damaged from None

    return TypedGrid(names, read)


def frame_grid(frame: "pd.DataFrame") -> TypedGrid:
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)

    def read(size: int) -> Iterator[Columns]:
        for start in range(0, len(frame), size):
            part = frame.iloc[start : start + size]
            yield [_series_cells(part.iloc[:, at]) for at in range(part.shape[1])]

    return TypedGrid([str(name) for name in frame.columns], read)


def _series_cells(series: "pd.Series") -> Cells:
    try:
        array = pa.array(series, from_pandas=True)
    except (pa.ArrowException, OverflowError):  # numbers mixed with words, such as "NE"
        values = [None if gone else v for v, gone in zip(series, series.isna(), strict=True)]
        texts = [None if value is None else str(value) for value in values]
        numbers = [value if isinstance(value, float) else None for value in values]
        return Cells(pa.array(texts, pa.string()), pa.array(numbers, pa.float64()))
    return _cells(array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array)


def _cells(array: pa.Array) -> Cells:
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    if pa.types.is_integer(array.type):
        return Cells(array)
    if pa.types.is_floating(array.type) or pa.types.is_decimal(array.type):
        if array.type != pa.float64():  # by way of its digits, so that a float32 0.1 stays 0.1
            array = array.cast(pa.string()).cast(pa.float64())
        return Cells(pc.if_else(pc.is_nan(array), None, array))
    try:
        return Cells(array.cast(pa.string()))
    except (pa.ArrowInvalid, pa.ArrowNotImplementedError):  # lists, geometry and the like
        return Cells(pc.if_else(array.is_valid(), f"({array.type})", None))
