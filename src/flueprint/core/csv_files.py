"""The one CSV writer. It puts an apostrophe before text that a spreadsheet would run as a formula.

`write_rows` quotes a field only where needed. `write_batches` is for millions of rows: Arrow does
the formatting, and quotes all text.
"""

import csv
from collections.abc import Iterable, Sequence
from typing import Any, BinaryIO, TextIO

import numpy as np
import pyarrow as pa

from flueprint.core.text import FORMULA_PATTERN, FORMULA_STARTS, spreadsheet_safe

_MAY_START_FORMULA = np.isin(np.arange(256), list(map(ord, (*FORMULA_STARTS, "'"))))


def write_rows(file: TextIO, rows: Iterable[Iterable[Any]]) -> None:
    """Append rows to a file that was opened with `newline=""`. A list's items are space-joined."""
    csv.writer(file, lineterminator="\n").writerows(map(_field, row) for row in rows)


def write_csv(table: pa.Table, file: TextIO) -> None:
    """Write a small table under its column names."""
    write_rows(file, [table.column_names, *(row.values() for row in table.to_pylist())])


def write_batches(file: BinaryIO, names: Sequence[str], batches: Iterable[pa.Table]) -> None:
    """Stream a large table, under a header of declared column names."""
    import pyarrow.csv

    file.write((",".join(names) + "\n").encode())
    for batch in batches:
        text = pa.BufferOutputStream()
        safe = pa.table(list(map(_safe_column, batch.columns)), batch.column_names)
        pyarrow.csv.write_csv(safe, text, pyarrow.csv.WriteOptions(include_header=False))
        file.write(text.getvalue())


def _field(value: Any) -> Any:
    if isinstance(value, list):
        value = " ".join(value)
    return spreadsheet_safe(value) if isinstance(value, str) else value


def _safe_column(column: pa.ChunkedArray) -> pa.ChunkedArray:
    import pyarrow.compute as pc

    if column.type == pa.string() and any(map(_may_hold_formula, column.chunks)):
        return pc.replace_substring_regex(column, FORMULA_PATTERN, r"'\1")
    return column


def _may_hold_formula(texts: pa.StringArray) -> bool:
    """Looks at each text's first byte, which is far quicker than a regular expression."""
    _, offsets, data = texts.buffers()
    if not len(texts) or not data:
        return False
    starts = np.frombuffer(offsets, np.int32, len(texts), 4 * texts.offset)
    return bool(_MAY_START_FORMULA[np.frombuffer(data, np.uint8).take(starts, mode="clip")].any())
