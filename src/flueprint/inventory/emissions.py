"""One data set's emissions, streamed in batches so that memory does not grow with the output.

Factors are chosen once per class of lines. Each line is then spread over its class's choices with
index arrays, and text columns stay dictionary-encoded on their way to Parquet.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.categories import use_categories
from flueprint.core.grouping import sum_by
from flueprint.core.progress import Progress
from flueprint.core.schema import columns as declared
from flueprint.core.schema import validate
from flueprint.core.tables.inventory import Contribution, Emission
from flueprint.factors.library import Library
from flueprint.inventory import stray_countries
from flueprint.inventory.choices import Choices
from flueprint.inventory.classes import DECIDING, Classifier, Indices
from flueprint.inventory.reported.use import UsedReports
from flueprint.inventory.selection import Selector
from flueprint.results.layout import Layout
from flueprint.results.streaming import StreamWriter

if TYPE_CHECKING:
    import pandas as pd

LINES_AT_ONCE = 65_536
ROWS_AT_ONCE = 262_144  # also the size of a row group, which a trace reads one of
_FEW_WORDS = ["category", "technology", "control", "file", "sheet"]
_LINE_TEXT = ["facility", *_FEW_WORDS]
_CARRIED = ["row", "key", "line", "year", "amount_Mg", "heating_value_MJ_per_kg", *_LINE_TEXT]
_GROUP = ["class", "year", "has_amount", "has_heating_value"]
_SUMS = ["lines", "Mg", "GJ"]
_REPEATING = [c.name for c in declared(Emission) if c.kind is str and c.name != "emission_id"]
_PARQUET = {
    "use_dictionary": [*_REPEATING, "year"],
    "compression": {c.name: "snappy" for c in declared(Emission) if c.name != "emission_kg"},
    "write_statistics": ["row"],
    "write_batch_size": 16_384,
}


def estimate_emissions(
    dataset: str,
    selector: Selector,
    build: Layout,
    progress: Progress | None = None,
    reported: "pd.DataFrame | None" = None,
) -> None:
    """Write a data set's emissions, its choices of factor, and their contributions to totals.

    The reports that the config names, and those of the frame `reported`, come before any factor.
    """
    with use_categories(selector.config.categories):
        reports = UsedReports(dataset, selector, build, reported)
        selector = reports.selector
        classifier = Classifier(selector)
        classes = [classifier.classify(batch) for batch in _batches(build, dataset, DECIDING)]
        places = _batches(build, dataset, stray_countries.COLUMNS)
        doubt = stray_countries.stray_country_doubt(places, selector.library.home_country)
        choices = Choices(dataset, classifier, selector, doubt)
    groups, done, all_lines = [], 0, sum(map(len, classes))
    with StreamWriter(build.path(Layout.emissions, dataset), **_PARQUET) as writer:
        for batch, numbers in zip(_batches(build, dataset, _CARRIED), classes, strict=True):
            groups.append(_sum_lines(batch, numbers))
            step = max(1, ROWS_AT_ONCE // choices.most_per_line)
            for start in range(0, batch.num_rows, step):
                lines = batch.slice(start, step)
                emissions = _emissions(dataset, lines, numbers[start : start + step], choices)
                if writer.is_empty:  # the same code makes every batch, so one is a fair sample
                    validate(Emission, emissions.slice(0, 10_000))
                writer.append(emissions)
            done += batch.num_rows
            if progress:
                progress(done, all_lines)
    build.write(Layout.choices, choices.rows, dataset)
    own = reports.library + Library(
        factors=choices.combined_factors, lineage=choices.combined_lineage
    )
    build.write(Layout.combined_factors, own.factors, dataset)
    build.write(Layout.combined_lineage, dict.fromkeys(own.lineage), dataset)
    build.write(Layout.fleet_tests, own.tests, dataset)
    build.write(Layout.reports, reports.rows(choices.pollutants), dataset)
    build.write(Layout.report_notices, reports.notices, dataset)
    build.write(Layout.contributions, _contributions(dataset, groups, choices), dataset)


def _batches(build: Layout, dataset: str, names: list[str]) -> Iterator[pa.RecordBatch]:
    for lines in build.batches(Layout.activity, dataset, names, _FEW_WORDS):
        yield from lines.to_batches(LINES_AT_ONCE)


def _emissions(dataset: str, lines: pa.RecordBatch, numbers: Indices, choices: Choices) -> pa.Table:
    line, choice = choices.spread(numbers, lines["amount_Mg"])
    kg = pc.multiply(lines["amount_Mg"].take(line), choices.kg_per_Mg.take(choice))
    adjustment = pa.nulls(len(line), pa.float64())
    if (heating_value := lines["heating_value_MJ_per_kg"]).null_count < lines.num_rows:
        adjustment = pc.divide(heating_value.take(line), choices.heating_value.take(choice))
        adjustment = _partly(1.0, adjustment, choices.scaled_share.take(choice))
        kg = pc.coalesce(pc.multiply(kg, adjustment), kg)
    if choices.has_reported_kg:
        kg = pc.coalesce(kg, choices.reported_kg.take(choice))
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


def _partly(plain: pa.Array | float, scaled: pa.Array, share: pa.Array) -> pa.Array:
    """`scaled`, or only `share` of the way to it, as for a CO2e whose parts do not all scale."""
    if share.null_count == len(share):
        return scaled
    return pc.coalesce(pc.add(plain, pc.multiply(share, pc.subtract(scaled, plain))), scaled)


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
    return sum_by(table, _GROUP, _SUMS)


def _contributions(dataset: str, parts: list[pa.Table], choices: Choices) -> pa.Table:
    groups = sum_by(pa.concat_tables(parts), _GROUP, _SUMS)
    groups = (
        groups.sort_by([(name, "ascending") for name in _GROUP]).combine_chunks().to_batches()[0]
    )
    numbers = groups["class"].to_numpy()
    group, choice = choices.spread(numbers, groups["Mg"])
    Mg = groups["Mg"].take(group)
    as_if_assumed = pc.divide(groups["GJ"].take(group), choices.heating_value.take(choice))
    as_if_assumed = _partly(Mg, as_if_assumed, choices.scaled_share.take(choice))
    by_factor = pc.multiply(pc.coalesce(as_if_assumed, Mg), choices.kg_per_Mg.take(choice))
    as_reported = pc.multiply(groups["lines"].take(group), choices.reported_kg.take(choice))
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
        "emission_kg": pc.coalesce(by_factor, as_reported),
        "adjusted": as_if_assumed.is_valid(),
    }
    return pa.table({column.name: columns[column.name] for column in declared(Contribution)})
