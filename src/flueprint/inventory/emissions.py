"""One data set's emissions, streamed in batches so that memory does not grow with the output.

Factors are chosen once per class of lines. Each line is then spread over its class's choices with
index arrays, and text columns stay dictionary-encoded on their way to Parquet.
"""

from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from flueprint.core.categories import use_categories
from flueprint.core.progress import Progress
from flueprint.core.schema import arrow_schema, validate, write_table
from flueprint.core.schema import columns as declared
from flueprint.core.tables.inventory import Choice, Contribution, Emission
from flueprint.inventory.choices import Choices
from flueprint.inventory.classes import DECIDING, Classifier, Indices
from flueprint.inventory.selection import Selector
from flueprint.results.layout import Layout

LINES_AT_ONCE = 65_536
ROWS_AT_ONCE = 262_144  # also the size of a row group, which a trace reads one of
_FEW_WORDS = ["category", "technology", "control", "file", "sheet"]
_LINE_TEXT = ["facility", *_FEW_WORDS]
_CARRIED = ["row", "key", "line", "year", "amount_Mg", "heating_value_MJ_per_kg", *_LINE_TEXT]
_GROUP = ["class", "year", "has_amount", "has_heating_value"]


def estimate_emissions(
    dataset: str, selector: Selector, build: Layout, progress: Progress | None = None
) -> None:
    """Write a data set's emissions, its choices of factor, and their contributions to totals."""
    activity = pq.ParquetFile(build.partition("activity", dataset), read_dictionary=_FEW_WORDS)
    with use_categories(selector.config.categories):
        classifier = Classifier(selector)
        classes = [classifier.classify(batch) for batch in _batches(activity, DECIDING)]
        choices = Choices(dataset, classifier, selector)
    groups, done = [], 0
    with _Writer(build.partition("emissions", dataset)) as writer:
        for batch, numbers in zip(_batches(activity, _CARRIED), classes, strict=True):
            groups.append(_sum_lines(batch, numbers))
            step = max(1, ROWS_AT_ONCE // choices.most_per_line)
            for start in range(0, batch.num_rows, step):
                lines = batch.slice(start, step)
                writer.write(_emissions(dataset, lines, numbers[start : start + step], choices))
            done += batch.num_rows
            if progress:
                progress(done, activity.metadata.num_rows)
    write_table(build.partition("choices", dataset), Choice, choices.rows)
    path = build.partition("contributions", dataset)
    path.parent.mkdir(parents=True, exist_ok=True)
    pq.write_table(_contributions(dataset, groups, choices), path, compression="zstd")


def _batches(activity: pq.ParquetFile, columns: list[str]) -> Iterator[pa.RecordBatch]:
    for group in range(activity.num_row_groups):  # the reader would keep earlier groups' buffers
        yield from activity.iter_batches(LINES_AT_ONCE, [group], columns, use_threads=False)


def _emissions(dataset: str, lines: pa.RecordBatch, numbers: Indices, choices: Choices) -> pa.Table:
    line, choice = choices.spread(numbers, lines["amount_Mg"])
    kg = pc.multiply(lines["amount_Mg"].take(line), choices.kg_per_Mg.take(choice))
    adjustment = pa.nulls(len(line), pa.float64())
    if (heating_value := lines["heating_value_MJ_per_kg"]).null_count < lines.num_rows:
        adjustment = pc.divide(heating_value.take(line), choices.heating_value.take(choice))
        kg = pc.coalesce(pc.multiply(kg, adjustment), kg)
    starts = pc.binary_join_element_wise(f"emission:{dataset}", lines["key"], "", "/")
    columns = {
        "emission_id": _joined(starts, line, choices.slugs, choice),
        "emission_kg": kg,
        "adjustment": adjustment,
        "dataset": pa.DictionaryArray.from_arrays(np.zeros(len(line), np.int8), [dataset]),
        **{name: lines[name].take(line) for name in ("year", "row", "line")},
        **{name: lines[name].dictionary_encode().take(line) for name in _LINE_TEXT},
        **choices.columns(choice),
    }
    # A column that is declared to have no blanks is quicker to write.
    fields = [pa.field(c.name, columns[c.name].type, c.nullable) for c in declared(Emission)]
    return pa.table([columns[field.name] for field in fields], pa.schema(fields))


def _joined(starts: pa.Array, start: pa.Array, ends: pa.Array, end: pa.Array) -> pa.Array:
    """`starts[start] + ends[end]`: the halves are laid down in turn, and read two at a time."""
    turns = np.empty(2 * len(start), np.int32)
    turns[::2] = start.to_numpy()
    np.add(end.to_numpy(), len(starts), out=turns[1::2])
    _, offsets, text = pa.concat_arrays([starts, ends]).take(turns).buffers()
    whole = np.frombuffer(offsets, np.int32, len(turns) + 1)[::2].copy()
    return pa.StringArray.from_buffers(len(start), pa.py_buffer(whole), text)


def _sum_lines(batch: pa.RecordBatch, numbers: Indices) -> pa.Table:
    """Lines that share a class and a year, summed; totals need no more than this."""
    Mg, heating_value = batch["amount_Mg"], batch["heating_value_MJ_per_kg"]
    table = pa.table(
        {
            "class": numbers,
            "year": batch["year"],
            "has_amount": Mg.is_valid(),
            "has_heating_value": heating_value.is_valid(),
            "lines": np.ones(len(numbers), np.int64),
            "Mg": Mg,
            "GJ": pc.multiply(Mg, heating_value),
        }
    )
    return _sum_groups(table)


def _sum_groups(table: pa.Table) -> pa.Table:
    names = ["lines", "Mg", "GJ"]
    sums = table.group_by(_GROUP, use_threads=False).aggregate([(name, "sum") for name in names])
    return sums.rename_columns({f"{name}_sum": name for name in names})


def _contributions(dataset: str, parts: list[pa.Table], choices: Choices) -> pa.Table:
    groups = _sum_groups(pa.concat_tables(parts)).sort_by([(name, "ascending") for name in _GROUP])
    groups = groups.combine_chunks().to_batches()[0]
    numbers = groups["class"].to_numpy()
    group, choice = choices.spread(numbers, groups["Mg"])
    Mg = groups["Mg"].take(group)
    as_if_assumed = pc.divide(groups["GJ"].take(group), choices.heating_value.take(choice))
    of_class = groups["class"].take(group)
    columns = {
        name: pa.array([getattr(plant, name) for plant in choices.plants]).take(of_class)
        for name in ("category", "technology", "control")
    }
    year = groups["year"].take(group)
    parts_of_id = (year.cast(pa.string()), columns["category"], choices.slugs.take(choice))
    columns |= choices.columns(choice) | {
        "total_id": pc.binary_join_element_wise(f"total:{dataset}", *parts_of_id, "/"),
        "dataset": pa.repeat(dataset, len(group)),
        "year": year,
        "lines": groups["lines"].take(group),
        "activity_Mg": Mg,
        "emission_kg": pc.multiply(pc.coalesce(as_if_assumed, Mg), choices.kg_per_Mg.take(choice)),
        "adjusted": as_if_assumed.is_valid(),
    }
    schema = arrow_schema(Contribution)
    return validate(Contribution, pa.table({name: columns[name] for name in schema.names}))


class _Writer:
    """Writes on a thread of its own while the next batch is computed. The first is validated."""

    def __init__(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        self._path = path
        self._file: pq.ParquetWriter | None = None
        self._thread = ThreadPoolExecutor(1)
        self._pending: Future[None] | None = None

    def write(self, table: pa.Table) -> None:
        if self._file is None:
            validate(Emission, table.slice(0, 10_000))
            encoded = [field.name for field in table.schema if pa.types.is_dictionary(field.type)]
            self._file = pq.ParquetWriter(
                self._path,
                table.schema,
                use_dictionary=[*encoded, "year"],
                column_encoding=dict.fromkeys(("row", "line"), "DELTA_BINARY_PACKED"),
                compression={
                    name: "snappy" for name in table.column_names if name != "emission_kg"
                },
                write_statistics=["row"],
                write_batch_size=16_384,
                store_schema=False,  # so that readers see plain text columns
            )
        self._wait()
        self._pending = self._thread.submit(self._file.write_table, table)

    def _wait(self) -> None:
        if self._pending:
            self._pending.result()

    def __enter__(self) -> "_Writer":
        return self

    def __exit__(self, *_: object) -> None:
        try:
            self._wait()
        finally:
            self._thread.shutdown()
            if self._file:
                self._file.close()
