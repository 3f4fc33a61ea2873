"""A table is declared once, as a dataclass; its Arrow schema, pandera schema and docs follow.

pandas and pandera load only when a table is validated, which keeps readers quick to start.
"""

import csv
import json
from collections.abc import Iterable, Sequence
from dataclasses import MISSING, dataclass, fields
from functools import cache
from operator import attrgetter
from pathlib import Path
from types import MemberDescriptorType
from typing import TYPE_CHECKING, Any, Literal, TypeVar, get_args, get_origin, get_type_hints

import pyarrow as pa
import pyarrow.parquet as pq

from flueprint.core.csv_files import write_csv
from flueprint.core.errors import InputError, Problem
from flueprint.core.text import from_spreadsheet

if TYPE_CHECKING:
    import pandas as pd
    import pandera.pandas as pandera

Row = TypeVar("Row")
_SCALARS = {str: pa.string(), int: pa.int64(), float: pa.float64(), bool: pa.bool_()}
_to_json = json.JSONEncoder(ensure_ascii=False).encode
_PANDAS_TYPES = {str: "str", int: "Int64", float: "float64", bool: "boolean"}


@dataclass(frozen=True)
class Doc:
    """What a column holds, and the limits that pandera holds it to."""

    text: str
    unique: bool = False
    minimum: float | None = None
    maximum: float | None = None
    none_of: tuple[str, ...] = ()  # in an older file without it: whether all these counts are zero


@dataclass(frozen=True)
class Column:
    name: str
    doc: Doc
    kind: Any  # str, int, float, bool, list (of text), or dict for anything stored as JSON
    nullable: bool
    choices: tuple[str, ...]
    default: Any  # what an older file without this column reads as; MISSING if it is required

    @property
    def arrow_type(self) -> pa.DataType:
        return pa.list_(pa.string()) if self.kind is list else _SCALARS.get(self.kind, pa.string())


@cache
def _columns(row_type: type) -> tuple[Column, ...]:
    found = []
    defaults = {
        field.name: field.default if field.default_factory is MISSING else field.default_factory()
        for field in fields(row_type)
    }
    for name, hint in get_type_hints(row_type, include_extras=True).items():
        kind, doc = get_args(hint)
        nullable = type(None) in get_args(kind)
        if nullable:
            (kind,) = (option for option in get_args(kind) if option is not type(None))
        choices = get_args(kind) if get_origin(kind) is Literal else ()
        if choices:
            kind = str
        elif kind == tuple[str, ...]:
            kind = list
        elif kind not in _SCALARS:
            kind = dict
        default = defaults[name]
        if kind is dict and default is not MISSING:
            default = json.dumps(default)
        found.append(Column(name, doc, kind, nullable, choices, default))
    return tuple(found)


def columns(row_type: type) -> tuple[Column, ...]:
    return _columns(row_type)


def arrow_schema(row_type: type) -> pa.Schema:
    return pa.schema([(column.name, column.arrow_type) for column in columns(row_type)])


def pandera_schema(row_type: type, names: Sequence[str] | None = None) -> "pandera.DataFrameSchema":
    import pandera.pandas as pandera

    def checks(column: Column) -> Iterable[pandera.Check]:
        if column.choices:
            yield pandera.Check.isin(column.choices)
        if column.doc.minimum is not None:
            yield pandera.Check.ge(column.doc.minimum)
        if column.doc.maximum is not None:
            yield pandera.Check.le(column.doc.maximum)

    declared = {
        column.name: pandera.Column(
            _PANDAS_TYPES.get(column.kind),
            list(checks(column)),
            nullable=column.nullable,
            unique=column.doc.unique,
        )
        for column in columns(row_type)
        if names is None or column.name in names
    }
    return pandera.DataFrameSchema(declared, strict=True, name=row_type.__name__)


def to_frame(table: pa.Table) -> "pd.DataFrame":
    """A frame in which missing integers and booleans stay missing."""
    import pandas as pd

    nullable = {pa.int64(): pd.Int64Dtype(), pa.bool_(): pd.BooleanDtype()}
    frame: pd.DataFrame = table.to_pandas(types_mapper=nullable.get)
    return frame


def validate(row_type: type, table: pa.Table) -> pa.Table:
    """Hold a table to its declaration. Columns that Arrow's types fully guard are skipped."""
    guarded = [
        column.name
        for column in columns(row_type)
        if column.choices or column.doc != Doc(column.doc.text)
        or (not column.nullable and table[column.name].null_count)
    ]  # fmt: skip
    table = table.cast(arrow_schema(row_type))
    if table.num_rows:
        pandera_schema(row_type, guarded).validate(to_frame(table.select(guarded)), lazy=True)
    return table


def to_arrow(row_type: type[Row], rows: Iterable[Row]) -> pa.Table:
    rows = list(rows)
    arrays = []
    for column in columns(row_type):
        values = list(map(attrgetter(column.name), rows))
        if column.kind is dict:
            values = list(map(_to_json, values))
        arrays.append(pa.array(values, column.arrow_type))
    return pa.Table.from_arrays(arrays, schema=arrow_schema(row_type))


def from_arrow(row_type: type[Row], table: pa.Table) -> list[Row]:
    """A table with all the declared columns, as dataclasses."""
    # Filled a column at a time, which is several times quicker than a frozen dataclass's __init__.
    assert not hasattr(row_type, "__post_init__")
    rows = [object.__new__(row_type) for _ in range(table.num_rows)]
    for column in columns(row_type):
        values = _restored(column, table[column.name].to_pylist())
        slot = vars(row_type).get(column.name)
        if isinstance(slot, MemberDescriptorType):
            list(map(slot.__set__, rows, values))
        else:
            for row, value in zip(rows, values, strict=True):
                row.__dict__[column.name] = value
    return rows


def _restored(column: Column, stored: list[Any]) -> list[Any]:
    if column.kind is list:
        return list(map(tuple, stored))
    if column.kind is not dict:
        return stored
    values: list[Any] = json.loads(f"[{','.join(stored)}]")  # quicker than one by one
    if len(values) != len(stored):
        raise ValueError(f'a cell of the column "{column.name}" is not one JSON value')
    return values


def as_declared(path: Path, row_type: type, table: pa.Table, names: Sequence[str] = ()) -> pa.Table:
    """The named columns read from `path`, or all. Those that it lacks take their defaults."""
    for column in columns(row_type):
        if column.name not in table.column_names and (not names or column.name in names):
            if column.default is MISSING:
                raise InputError(
                    Problem(str(path), f'the file is damaged: no column "{column.name}".')
                )
            filler = pa.repeat(pa.scalar(column.default, column.arrow_type), table.num_rows)
            if column.doc.none_of and {*column.doc.none_of} <= {*table.column_names}:
                counts = zip(*(table[name].to_pylist() for name in column.doc.none_of), strict=True)
                filler = pa.array([not any(row) for row in counts], pa.bool_())
            table = table.append_column(column.name, filler)
    return table.select(list(names) or [column.name for column in columns(row_type)])


def write_table(path: Path, row_type: type[Row], rows: Iterable[Row] | pa.Table) -> None:
    """Validate rows and write them as Parquet or, by the file's suffix, as CSV."""
    table = validate(row_type, rows if isinstance(rows, pa.Table) else to_arrow(row_type, rows))
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix != ".csv":
        pq.write_table(table, path, compression="zstd")
        return
    with path.open("w", encoding="utf-8", newline="") as file:
        write_csv(table, file)


def read_arrow(path: Path, row_type: type, names: Sequence[str] = ()) -> pa.Table:
    """Read the named columns, or all, of a file that `write_table` wrote in any version."""
    return as_declared(path, row_type, read_stored(path, row_type, names), names)


def read_stored(path: Path, row_type: type, names: Sequence[str] = ()) -> pa.Table:
    """Like `read_arrow`, but without the columns that the file lacks."""
    if path.suffix != ".csv":
        return pq.ParquetFile(path).read(list(names) or None)
    with path.open(encoding="utf-8", newline="") as file:
        reader = csv.DictReader(file)
        records = list(reader)
    stored = [column for column in columns(row_type) if column.name in (reader.fieldnames or ())]
    return pa.table(
        {
            c.name: pa.array([_csv_value(r[c.name], c) for r in records], c.arrow_type)
            for c in stored
        }
    )


def read_table(path: Path, row_type: type[Row]) -> list[Row]:
    return from_arrow(row_type, read_arrow(path, row_type))


def _csv_value(text: str, column: Column) -> Any:
    if not text and column.nullable:
        return None
    if column.kind in (int, float):
        return column.kind(text)
    if column.kind is bool:
        return text == "True"
    text = from_spreadsheet(text)
    return text.split() if column.kind is list else text
