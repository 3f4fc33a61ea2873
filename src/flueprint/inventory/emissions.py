"""One data set's emissions, streamed in batches so that memory does not grow with the output.

Factors are chosen once per class of lines. Each line is then spread over its class's choices with
index arrays, and the columns that only repeat a line's or a class's values are written as repeats.
"""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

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
from flueprint.results.parquet import chunks
from flueprint.results.parquet.writer import RowGroup, write_row_groups

if TYPE_CHECKING:
    import pandas as pd

LINES_AT_ONCE = 65_536
ROWS_AT_ONCE = 262_144  # also the size of a row group, which a trace reads one of
_FEW_WORDS = ["category", "technology", "control", "file", "sheet"]
_OF_LINE = ["row", "line", "year", "facility", *_FEW_WORDS]
_CARRIED = ["key", "amount_Mg", "heating_value_MJ_per_kg", *_OF_LINE]
_GROUP = ["class", "year", "has_amount", "has_heating_value"]
_SUMS = ["lines", "Mg", "GJ"]
_SAMPLE = 10_000  # rows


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
    groups = _write_emissions(dataset, classes, choices, build, progress)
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


def _write_emissions(
    dataset: str, classes: list[Indices], choices: Choices, build: Layout, progress: Progress | None
) -> list[pa.Table]:
    """Write the emissions, and give the sums of each batch of lines."""
    sums = []
    lists = {name: chunks.Lists(texts, choices.counts) for name, texts in choices.texts.items()}
    step = max(1, ROWS_AT_ONCE // choices.most_per_line)

    def row_groups() -> Iterator[RowGroup]:
        done, all_lines = 0, sum(map(len, classes))
        for batch, numbers in zip(_batches(build, dataset, _CARRIED), classes, strict=True):
            sums.append(_sum_lines(batch, numbers))
            for start in range(0, batch.num_rows, step):
                lines, own = batch.slice(start, step), numbers[start : start + step]
                yield partial(_emissions, dataset, lines, own, choices, lists)
            done += batch.num_rows
            if progress:
                progress(done, all_lines)

    path = build.path(Layout.emissions, dataset)
    write_row_groups(path, Emission, row_groups())
    with pq.ParquetFile(path) as file:  # the same code makes every row, so these are a fair sample
        validate(Emission, pa.table(next(file.iter_batches(_SAMPLE, row_groups=[0]))))
    return sums


def _emissions(
    dataset: str,
    lines: pa.RecordBatch,
    numbers: Indices,
    choices: Choices,
    lists: dict[str, chunks.Lists],
) -> dict[str, chunks.Chunk]:
    line, choice = choices.spread(numbers, lines["amount_Mg"])
    order = choices.lists_for(numbers, lines["amount_Mg"])
    counts = choices.counts[order]
    kg = pc.multiply(lines["amount_Mg"].take(line), choices.kg_per_Mg.take(choice))
    adjustment = None
    if (heating_value := lines["heating_value_MJ_per_kg"]).null_count < lines.num_rows:
        adjustment = pc.divide(heating_value.take(line), choices.heating_value.take(choice))
        adjustment = _partly(1.0, adjustment, choices.scaled_share.take(choice))
        kg = pc.coalesce(pc.multiply(kg, adjustment), kg)
    if choices.has_reported_kg:
        kg = pc.coalesce(kg, choices.reported_kg.take(choice))
    starts = pc.binary_join_element_wise(f"emission:{dataset}", lines["key"], "", "/")
    return {
        "emission_id": chunks.joined(starts, line.to_numpy(), choices.slugs, choice.to_numpy()),
        "emission_kg": chunks.numbers(kg),
        "adjustment": chunks.blanks(len(kg)) if adjustment is None else chunks.numbers(adjustment),
        "dataset": chunks.repeated(pa.array([dataset]), counts.sum(keepdims=True)),
        **{name: chunks.repeated(lines[name], counts) for name in _OF_LINE},
        **{name: texts.chunk(order) for name, texts in lists.items()},
    }


def _partly(plain: pa.Array | float, scaled: pa.Array, share: pa.Array) -> pa.Array:
    """`scaled`, or only `share` of the way to it, as for a CO2e whose parts do not all scale."""
    if share.null_count == len(share):
        return scaled
    return pc.coalesce(pc.add(plain, pc.multiply(share, pc.subtract(scaled, plain))), scaled)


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
