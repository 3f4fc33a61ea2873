"""What each total is made of: its choices of factor, its technologies and its ratings."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.grouping import sum_by

Record = dict[str, Any]
_SUMS = ("lines", "activity_Mg", "emission_kg")
_PART = ("choice_id", "technology", "control", "factor_id", "status", "gap", "adjusted", "evidence")


@dataclass
class Makeup:
    parts: list[Record] = field(default_factory=list)  # the largest, and the largest gaps
    technologies: list[tuple[str, float]] = field(default_factory=list)
    ratings: dict[str, float] = field(default_factory=dict)
    factors: list[tuple[str, bool]] = field(default_factory=list)  # all; whether it is scaled


def makeup_of_totals(contributions: pa.Table, most_parts: int) -> dict[str, Makeup]:
    found: dict[str, Makeup] = defaultdict(Makeup)
    for is_gap in (False, True):
        own = contributions.filter(pc.equal(contributions["gap"].is_valid(), is_gap))
        for total_id, parts in _largest(_summed(own, _PART), most_parts).items():
            found[total_id].parts += parts
    numbers = contributions.filter(contributions["emission_kg"].is_valid())
    for row in _summed(numbers, ["technology"]).to_pylist():
        found[row["total_id"]].technologies.append((row["technology"], row["emission_kg"]))
    unrated = numbers["rating"].fill_null("U")  # a report on a line with no amount has no factor
    numbers = numbers.drop_columns("rating").append_column("rating", unrated)
    for row in _summed(numbers, ["rating"]).to_pylist():
        found[row["total_id"]].ratings[row["rating"]] = row["emission_kg"]
    used = contributions.filter(contributions["factor_id"].is_valid())
    pairs = _summed(used, ["factor_id", "adjusted"]).select(["total_id", "factor_id", "adjusted"])
    for total_id, factor_id, adjusted in zip(*pairs.to_pydict().values(), strict=True):
        found[total_id].factors.append((factor_id, adjusted))
    return found


def _summed(table: pa.Table, keys: Sequence[str]) -> pa.Table:
    """Sums by total and these columns, with each total's largest first."""
    sums = sum_by(table, ["total_id", *keys], _SUMS)
    return sums.sort_by(
        [("total_id", "ascending"), *((name, "descending") for name in reversed(_SUMS))]
    )


def _largest(sums: pa.Table, most: int) -> dict[str, list[Record]]:
    found, start = {}, 0
    for run in pc.value_counts(sums["total_id"]).to_pylist():
        own = sums.slice(start, min(most, run["counts"]))
        found[run["values"]] = own.drop_columns("total_id").to_pylist()
        start += run["counts"]
    return found
