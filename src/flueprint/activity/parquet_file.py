"""The activity table's Parquet file, written a batch at a time."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.schema import Column, arrow_schema, columns, validate
from flueprint.core.tables.inventory import Activity
from flueprint.results.layout import Layout
from flueprint.results.streaming import StreamWriter
from flueprint.tabular.grid import Indices

FEW_WORDS = ("file", "sheet", "category", "technology", "control", "unit", "measure")
_WORDS = pa.dictionary(pa.int32(), pa.string())
_MOSTLY_DISTINCT = ("key", "facility", "amount", "amount_Mg", "row", "line")


class ActivityFile(StreamWriter):
    def __init__(self, path: Path) -> None:
        plain = arrow_schema(Activity)
        super().__init__(
            path,
            compression="zstd",
            use_dictionary=[name for name in plain.names if name not in _MOSTLY_DISTINCT],
            write_statistics=["row", "line", "year"],
            write_batch_size=8192,
        )
        self.rows, self._extremes = 0, [plain.empty_table()]
        self._schema = pa.schema((f.name, _WORDS if f.name in FEW_WORDS else f.type) for f in plain)

    def write(self, given: dict[str, pa.Array], keys: Callable[[], pa.Array]) -> None:
        """Append rows, numbering them. A column that is not given is empty.

        `keys` is called on the second thread, and `rows` is right once the file is closed.
        """
        self.append(lambda: self._numbered(given | {"key": keys()}))

    def _numbered(self, given: dict[str, pa.Array]) -> pa.Table:
        size = len(given["key"])
        given = given | {"row": pa.array(np.arange(self.rows, self.rows + size))}
        arrays = [given.get(f.name, pa.nulls(size, f.type)) for f in self._schema]
        table = pa.Table.from_arrays(arrays, schema=self._schema)
        self.rows += size
        rows = {row for c in columns(Activity) for row in _extreme_rows(c, table[c.name].chunk(0))}
        self._extremes.append(table.take(sorted(rows)).cast(arrow_schema(Activity)))
        return table

    def validate(self) -> None:
        """Hold all that was written to the declaration.

        Its checks are ranges, choices and blanks, so a table passes if its extreme rows do. That
        spares pandera a fixed cost on every batch.
        """
        validate(Activity, pa.concat_tables(self._extremes))


def rewrite_keys(
    build: Layout, dataset: str, completed: Callable[[pa.Array, Indices], pa.Array]
) -> None:
    """Write the file again with other keys, made from each row's key and number."""
    path = build.path(Layout.activity, dataset)
    with ActivityFile(path.with_suffix(".new")) as new:
        for table in build.batches(Layout.activity, dataset, encoded=FEW_WORDS):
            given = {name: table[name].combine_chunks() for name in table.column_names}
            new.write(given, partial(completed, given["key"], given["row"].to_numpy()))
    path.with_suffix(".new").replace(path)


def _extreme_rows(column: Column, values: pa.Array) -> list[int]:
    """Rows with the column's least and greatest value, each of its choices, and a blank."""
    assert not column.doc.unique, "uniqueness cannot be judged from a few rows"
    rows = []
    if values.null_count and not column.nullable:
        rows.append(pc.index(values.is_null(), True).as_py())
    if values.null_count == len(values):
        return rows
    if column.choices:
        codes = values.dictionary_encode().indices
        rows += [pc.index(codes, code).as_py() for code in codes.unique().drop_null()]
    if column.doc.minimum is not None or column.doc.maximum is not None:
        rows += [pc.index(values, end).as_py() for end in pc.min_max(values).values()]
    return rows
