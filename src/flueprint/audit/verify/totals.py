"""Contributions and totals, against the sums of the recomputed emissions."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.audit.verify.choices import CLASS_LABELS, ChoiceColumns
from flueprint.audit.verify.columns import Expected, Text, compare, floats, places
from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.reading import first_rows
from flueprint.audit.verify.sums import sum_by
from flueprint.core.grouping import grouped
from flueprint.core.tables.inventory import Total

_BY = "its emissions"
_TOTAL = ["total_id", "dataset", "year", "category", "pollutant"]
_SUMS = ["lines", "activity_Mg", "emission_kg"]
_STATUSES = ("estimated", "not-detected", "negligible", "NE")  # a total has the first that occurs


def contributions_of(dataset: str, sums: pa.Table, choices: ChoiceColumns) -> pa.Table:
    choice, has_amount = sums["choice"].to_numpy(), sums["has_amount"].to_numpy()
    columns = {name: choices.plants[name].take(choice) for name in CLASS_LABELS}
    for name, text in choices.outcomes(choice, has_amount).items():
        assert isinstance(text, Text)
        columns[name] = text.words.take(text.at)
    parts = (sums["year"].cast(pa.string()), columns["category"], choices.slugs.take(choice))
    columns |= {name: sums[name] for name in ("year", "adjusted", *_SUMS)}
    return pa.table(
        columns
        | {
            "total_id": pc.binary_join_element_wise(f"total:{dataset}", *parts, "/"),
            "dataset": pa.repeat(dataset, len(sums)),
            "pollutant": choices.pollutants.take(choice),
            "choice_id": choices.ids.take(choice),
        }
    )


def check_contributions(found: pa.Table, expected: pa.Table, report: FileFaults) -> None:
    (stored, stored_keys), (wanted, wanted_keys) = _keyed(found), _keyed(expected)
    match = places(stored_keys, wanted_keys)

    def place(table: pa.RecordBatch, row: int) -> str:
        return f"{table['total_id'][row]}, from {table['choice_id'][row]}"

    for row in first_rows(match < 0, report):
        report.add(place(stored, row), "it matches no emissions, so it is repeated or added.")
    for row in first_rows(places(wanted_keys, stored_keys) < 0, report):
        report.add(place(wanted, row), "it is missing.")
    stored, wanted = stored.filter(match >= 0), wanted.take(match[match >= 0])
    columns: dict[str, Expected] = {
        name: floats(wanted[name]) if pa.types.is_floating(wanted[name].type) else wanted[name]
        for name in wanted.column_names
    }
    compare(stored, columns, lambda row: place(wanted, row), _BY, report)


def _keyed(table: pa.Table) -> tuple[pa.RecordBatch, pa.Array]:
    """Lines with and without a heating value contribute apart, so a key ends in a count."""
    no_amount = pc.equal(table["gap"], "no-activity").fill_null(False)
    parts = (table["choice_id"], table["year"].cast(pa.string()), no_amount.cast(pa.string()))
    table = table.append_column("key", pc.binary_join_element_wise(*parts, " "))
    order = [(name, "ascending") for name in ("key", "adjusted", "lines", "activity_Mg")]
    table = table.sort_by(order)
    rows = pa.record_batch({name: table[name].combine_chunks() for name in table.column_names})
    repeat = np.arange(len(rows)) - places(rows["key"], rows["key"])
    keys = pc.binary_join_element_wise(rows["key"], pa.array(repeat).cast(pa.string()), " ")
    return rows.drop_columns("key"), keys


def check_totals(
    found: Mapping[str, Total], contributions: pa.Table, set_aside: int, report: FileFaults
) -> None:
    """`found` has the totals of one data set."""
    sums = sum_by(contributions, [*_TOTAL, "status", "gap", "evidence"], _SUMS).to_pylist()
    parts = grouped(sums, lambda part: part["total_id"])
    for key, own in parts.items():
        if key in found:
            report.expect(key, found[key], _BY, **_total(own))
            _check_split(found[key], own, report)
            report.expect(key, found[key], "the notices", lines_set_aside=set_aside)
            if found[key].complete is not None:  # version 1 did not store it
                complete = not set_aside and not any(part["gap"] for part in own)
                report.expect(key, found[key], _BY, complete=complete)
        else:
            report.add(key, "it is missing.")
    for key in found:
        if key not in parts:
            report.add(key, "no emission belongs to it.")


def _check_split(total: Total, parts: list[dict[str, Any]], report: FileFaults) -> None:
    """A release of version 1 has no evidence, and no split."""
    reported = [part["emission_kg"] for part in parts if part["evidence"] == "reported"]
    others = [part["emission_kg"] or 0 for part in parts if part["evidence"] != "reported"]
    is_split = total.emission_kg is not None and any(part["evidence"] for part in parts)
    expected = (math.fsum(reported), math.fsum(others)) if is_split else (None, None)
    report.expect(total.total_id, total, _BY, reported_kg=expected[0], estimated_kg=expected[1])


def _total(parts: list[dict[str, Any]]) -> dict[str, object]:
    def added(name: str, *kinds: str) -> float | None:
        own = [part for part in parts if not kinds or (part["gap"] or part["status"]) in kinds]
        values = [value for part in own if (value := part[name]) is not None]
        return math.fsum(values) if values else None

    def lines(*kinds: str) -> int:
        return int(added("lines", *kinds) or 0)

    covered, known_Mg = _STATUSES[:3], added("activity_Mg")
    return {name: parts[0][name] for name in _TOTAL} | {
        "emission_kg": added("emission_kg"),
        "coverage": (added("activity_Mg", *covered) or 0) / known_Mg
        if known_Mg
        else lines(*covered) / lines(),
        "status": next(s for s in _STATUSES if any(part["status"] == s for part in parts)),
        "activity_Mg": known_Mg,
        "not_detected_kg": added("emission_kg", "not-detected"),
        "lines": lines(),
        "lines_estimated": lines("estimated", "not-detected"),
        "lines_negligible": lines("negligible"),
        "lines_no_factor": lines("no-factor"),
        "lines_illegible": lines("illegible"),
        "lines_no_activity": lines("no-activity"),
    }
