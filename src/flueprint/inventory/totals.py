"""Totals, with what they cover."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import pyarrow as pa

from flueprint.core.tables.inventory import EmissionStatus, Evidence, Gap, Notice, Total
from flueprint.core.vocabulary import pollutant_order

_KEY = ["total_id", "dataset", "year", "category", "pollutant"]
_KINDS = ["status", "gap", "evidence"]
_SUMS = ["lines", "activity_Mg", "emission_kg"]


@dataclass(frozen=True)
class _Part:
    """The lines of a total that have one status and one kind of evidence."""

    status: EmissionStatus
    gap: Gap | None
    evidence: Evidence | None
    lines: int
    activity_Mg: float | None
    emission_kg: float | None


def total_emissions(contributions: pa.Table, notices: Sequence[Notice]) -> list[Total]:
    grouped = contributions.group_by([*_KEY, *_KINDS], use_threads=False)
    parts = defaultdict(list)
    for row in grouped.aggregate([(name, "sum") for name in _SUMS]).to_pylist():
        part = _Part(*(row[name] for name in _KINDS), *(row[f"{name}_sum"] for name in _SUMS))
        parts[tuple(row[name] for name in _KEY)].append(part)
    totals = [_total(own, notices, *key) for key, own in parts.items()]
    return sorted(
        totals, key=lambda t: (t.dataset, t.year, t.category, pollutant_order(t.pollutant))
    )


def _total(
    parts: list[_Part],
    notices: Sequence[Notice],
    total_id: str,
    dataset: str,
    year: int,
    category: str,
    pollutant: str,
) -> Total:
    def lines(*kinds: str) -> int:
        return sum(part.lines for part in parts if (part.gap or part.status) in kinds)

    known_Mg = _sum(part.activity_Mg for part in parts)
    covered = [part for part in parts if part.gap is None]
    all_lines = sum(part.lines for part in parts)
    if known_Mg:
        coverage = (_sum(part.activity_Mg for part in covered) or 0) / known_Mg
    else:  # nothing was burned, or no amount is known, so only lines can be counted
        coverage = sum(part.lines for part in covered) / all_lines
    set_aside = sum(n.lines for n in notices if (n.dataset, n.kind) == (dataset, "set-aside"))
    statuses: list[EmissionStatus] = ["estimated", "not-detected", "negligible", "NE"]
    kg = _sum(part.emission_kg for part in parts)

    def share(is_reported: bool) -> float | None:
        own = (part for part in parts if (part.evidence == "reported") == is_reported)
        return None if kg is None else _sum(part.emission_kg for part in own) or 0.0

    return Total(
        total_id=total_id,
        dataset=dataset,
        year=year,
        category=category,
        pollutant=pollutant,
        emission_kg=kg,
        reported_kg=share(is_reported=True),
        estimated_kg=share(is_reported=False),
        coverage=coverage,
        status=min((part.status for part in parts), key=statuses.index),
        activity_Mg=known_Mg,
        not_detected_kg=_sum(part.emission_kg for part in parts if part.status == "not-detected"),
        lines=all_lines,
        lines_estimated=lines("estimated", "not-detected"),
        lines_negligible=lines("negligible"),
        lines_no_factor=lines("no-factor"),
        lines_illegible=lines("illegible"),
        lines_no_activity=lines("no-activity"),
        lines_set_aside=set_aside,
        complete=len(covered) == len(parts) and not set_aside,
    )


def _sum(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return math.fsum(known) if known else None
