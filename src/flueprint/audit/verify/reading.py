"""Read tables that may be damaged: check each against its declaration, and name bad rows."""

import csv
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import MISSING
from pathlib import Path
from typing import TypeVar

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from flueprint.audit.verify.faults import Faults, FileFaults, shown
from flueprint.core.schema import Column, arrow_schema, columns, from_arrow, read_stored

Row = TypeVar("Row")
ROWS_NAMED = 100  # of one column of one batch; the rest are counted


def read_rows(path: Path, row_type: type[Row], faults: Faults) -> list[Row] | None:
    """A small table's rows, or None if it is too damaged to check further."""
    report = faults.of(path)
    with report.reading():
        table = read_whole(path, row_type, report)
        if table is not None:
            return from_arrow(row_type, table)
    return None


def read_whole(path: Path, row_type: type, report: FileFaults) -> pa.Table | None:
    if path.suffix == ".csv" and not _is_sound_csv(path, row_type, report):
        return None
    schema = arrow_schema(row_type)
    table = _completed(read_stored(path, row_type), row_type, schema.names)
    table = table.select(schema.names).cast(schema)
    places = table.column(0)
    for column in columns(row_type):
        if column.doc.unique and pc.count_distinct(table[column.name]).as_py() < len(table):
            for key, times in Counter(table[column.name].to_pylist()).items():
                if times > 1:
                    report.add(key, f"duplicate identifier ({times} rows).")
    return table if holds_to_declaration(table, row_type, places, report) else None


def holds_to_declaration(
    table: pa.Table | pa.RecordBatch, row_type: type, places: pa.Array, report: FileFaults
) -> bool:
    """Report values that their column does not allow. False if a required value is empty."""
    is_complete = True
    for column in columns(row_type):
        if column.name in table.column_names:
            values = table[column.name]
            is_complete &= column.nullable or not values.null_count
            for is_bad, rule in _forbidden(column, values):
                for at in first_rows(np.asarray(is_bad.fill_null(False)), report):
                    message = f"{column.name} is {shown(values[at].as_py())}, but must be {rule}."
                    report.add(places[at].as_py() or f"row {at}", message)
    return is_complete


def first_rows(is_bad: np.ndarray, report: FileFaults) -> list[int]:
    rows = np.flatnonzero(is_bad)
    report.tally(max(0, len(rows) - ROWS_NAMED))
    return [int(row) for row in rows[:ROWS_NAMED]]


def batches(
    path: Path, row_type: type, size: int, names: Sequence[str] = (), coded: Sequence[str] = ()
) -> Iterator[pa.RecordBatch]:
    """A large table in bounded memory. The `coded` text columns stay dictionary-encoded."""
    declared = arrow_schema(row_type)
    wanted = [declared.field(name) for name in names or declared.names]
    names, stored = [field.name for field in wanted], pq.read_schema(path).names
    file = pq.ParquetFile(path, read_dictionary=[name for name in coded if name in stored])
    for group in range(file.num_row_groups):  # the reader would keep earlier groups' buffers
        for found in file.iter_batches(size, [group], names):
            batch = _completed(found, row_type, names)
            yield pa.record_batch({f.name: _as_declared(batch[f.name], f.type) for f in wanted})


def _as_declared(values: pa.Array, kind: pa.DataType) -> pa.Array:
    """A file that another program rewrote may hold the same values in other types."""
    is_coded_text = pa.types.is_dictionary(values.type) and values.type.value_type == kind
    return values if is_coded_text else values.cast(kind)


def _completed(table: pa.Table, row_type: type, names: Sequence[str]) -> pa.Table:
    """An older flueprint did not write every column. Only one with a default may be absent."""
    for column in columns(row_type):
        is_absent = column.name in names and column.name not in table.column_names
        if is_absent and column.default is not MISSING:
            filler = pa.repeat(pa.scalar(column.default, column.arrow_type), len(table))
            table = table.append_column(column.name, filler)
    _require(table.column_names, names)
    return table


def _require(names: Sequence[str], needed: Sequence[str]) -> None:
    if lacking := [name for name in needed if name not in names]:
        raise ValueError(f'it has no column "{lacking[0]}"')


def _forbidden(column: Column, values: pa.Array) -> Iterator[tuple[pa.Array, str]]:
    if not column.nullable and values.null_count:
        yield values.is_null(), "given"
    if column.kind is float:
        yield pc.invert(pc.is_finite(values)), "a finite number"
    if column.choices:
        is_known = pc.or_(pc.is_in(values, pa.array(column.choices)), values.is_null())
        yield pc.invert(is_known), "one of " + ", ".join(column.choices)
    if column.doc.minimum is not None:
        yield pc.less(values, column.doc.minimum), f"at least {column.doc.minimum}"
    if column.doc.maximum is not None:
        yield pc.greater(values, column.doc.maximum), f"at most {column.doc.maximum}"


def _is_sound_csv(path: Path, row_type: type, report: FileFaults) -> bool:
    """Whether every line has all of its fields, with a number wherever one belongs."""
    numbers = [column for column in columns(row_type) if column.kind in (int, float)]
    is_sound = True
    with path.open(encoding="utf-8", newline="") as file:
        reader = csv.DictReader(file)
        first = columns(row_type)[0].name
        _require(reader.fieldnames or (), [first])
        numbers = [column for column in numbers if column.name in (reader.fieldnames or ())]
        for record in reader:
            place = f"line {reader.line_num}, {record[first]}"
            if None in record or None in record.values():
                report.add(place, "it has too few or too many fields.")
                is_sound = False
                continue
            for column in numbers:
                text = record[column.name]
                if not _reads_as(column, text):
                    report.add(place, f"{column.name} is {shown(text or None)}, not a number.")
                    is_sound = False
    return is_sound


def _reads_as(column: Column, text: str) -> bool:
    try:
        column.kind(text)
    except ValueError:
        return not text and column.nullable
    return True
