"""The uncertainty tables quote the totals and factors rightly, and their intervals are possible.

Their draws are not repeated.
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise

from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.files import Folder
from flueprint.audit.verify.tables import by_id
from flueprint.core.limits import physical_limit
from flueprint.core.tables.inventory import Total
from flueprint.core.tables.library import Factor
from flueprint.core.tables.uncertainty import Interval
from flueprint.results.layout import Layout

_SHARE_ROUNDING = 1e-6
_FOUR_DIGITS = 1e-3
_OF_TOTAL = ("dataset", "year", "category", "pollutant", "emission_kg")


def check_uncertainty(
    folder: Folder, totals: Mapping[str, Total], factors: Mapping[str, Factor]
) -> None:
    intervals = _check_intervals(folder, totals)
    if folder.layout.budget.exists():
        _check_budget(folder, intervals)
    if folder.layout.trends.exists():
        _check_trends(folder, totals)
    report = folder.report(Layout.spreads)
    for spread in folder.rows(Layout.spreads) or ():
        key = spread.factor_id
        if report.links(key, "factor_id or draw_id", [key, spread.draw_id], factors):
            quoted = ("pollutant", "rating", "kg_per_Mg")
            report.copies(key, spread, "the factor", factors[key], *quoted)
        if not folder.layout.has_version_1_intervals:
            ends = ("plant_low", "fleet_low", "fleet_high", "plant_high")
            nested = [f"{end}_kg_per_Mg" for end in ends]
            _check_order(report, key, spread, *nested[:2], "kg_per_Mg", *nested[2:])
    report = folder.report(Layout.key_sources)
    for source in folder.rows(Layout.key_sources) or ():
        place = f"{source.total_id}, {source.level} {source.rank}"
        if report.links(place, "total_id", [source.total_id], totals):
            whole = totals[source.total_id].emission_kg
            if whole and abs(source.emission_kg / whole - source.share) > _SHARE_ROUNDING:
                report.differs(
                    place, "share", source.share, source.emission_kg / whole, "the total"
                )
    report = folder.report(Layout.retests)
    for retest in folder.rows(Layout.retests) or ():
        place = f"{retest.total_id}, rank {retest.rank}"
        report.links(place, "total_id", [retest.total_id], totals)
        if report.links(place, "factor_id", [retest.factor_id], factors):
            report.expect(place, retest, "the factor", rating=factors[retest.factor_id].rating)


def _check_intervals(folder: Folder, totals: Mapping[str, Total]) -> dict[str, Interval]:
    rows = folder.rows(Layout.uncertainty)
    if rows is None:
        return {}
    report, intervals = folder.report(Layout.uncertainty), by_id(rows)
    for key, total in totals.items():
        if total.emission_kg is not None and key not in intervals:
            report.add(key, "it is missing.")
    for key, row in intervals.items():
        if report.links(key, "total_id", [key], totals):
            report.copies(key, row, "the total", totals[key], *_OF_TOTAL)
            if not folder.layout.has_version_1_intervals:
                _check_possible(report, row, totals[key])
        if row.low_kg > row.high_kg or row.fleet_low_kg > row.fleet_high_kg:
            report.add(key, "the low end of an interval is above its high end.")
        else:
            nested = ("low_kg", "fleet_low_kg", "emission_kg", "fleet_high_kg", "high_kg")
            _check_order(report, key, row, *nested)
    return intervals


def _check_possible(report: FileFaults, row: Interval, total: Total) -> None:
    """A report on a line with no amount has no bound, so totals with reports are not checked."""
    if not row.emission_kg and row.high_kg:
        report.add(row.total_id, "the total is zero, but its interval is not.")
    if total.activity_Mg and not total.reported_kg:
        most = physical_limit(total.pollutant).kg_per_Mg * total.activity_Mg
        if row.high_kg > max(most, row.emission_kg) * (1 + _SHARE_ROUNDING):
            report.add(row.total_id, "high_kg is more than the waste could yield.")


def _check_budget(folder: Folder, intervals: Mapping[str, Interval]) -> None:
    rows = folder.rows(Layout.budget)
    if rows is None:
        return
    report, budgets = folder.report(Layout.budget), by_id(rows)
    squares: dict[tuple[str, int, str], float] = defaultdict(float)
    for key, interval in intervals.items():
        group = interval.dataset, interval.year, interval.pollutant
        squares[group] += (interval.high_kg - interval.low_kg) ** 2
        if interval.emission_kg and key not in budgets:
            report.add(key, "it is missing.")
    for key, row in budgets.items():
        if not report.links(key, "total_id", [key], intervals):
            continue
        interval = intervals[key]
        report.copies(key, row, "the interval", interval, *_OF_TOTAL)
        kg, width = interval.emission_kg or math.nan, interval.high_kg - interval.low_kg
        of_pollutant = squares[interval.dataset, interval.year, interval.pollutant]
        both = row.activity_percent**2 + row.factor_percent**2
        expected = {
            "combined_percent": 50 * width / kg,
            "low_percent": 100 * (interval.low_kg / kg - 1),
            "high_percent": 100 * (interval.high_kg / kg - 1),
            "variance_share": width**2 / (of_pollutant or math.inf),
            "activity_variance_share": row.activity_percent**2 / (both or math.inf),
            "factor_variance_share": row.factor_percent**2 / (both or math.inf),
        }
        _check_rounded(report, key, row, "the interval", expected)
        for part in ("activity_percent", "factor_percent"):
            _check_order(report, key, row, part, "combined_percent")


def _check_trends(folder: Folder, totals: Mapping[str, Total]) -> None:
    report = folder.report(Layout.trends)
    for row in folder.rows(Layout.trends) or ():
        place, ends = f"{row.total_id} since {row.from_year}", [row.from_total_id, row.total_id]
        if not report.links(place, "total_id or from_total_id", ends, totals):
            continue
        old, new = (totals[key] for key in ends)
        report.copies(place, row, "the total", new, "dataset", "year", "category", "pollutant")
        report.copies(place, row, "the earlier total", old, "dataset", "category", "pollutant")
        change = (new.emission_kg or 0) - (old.emission_kg or 0)
        report.expect(place, row, "the totals", from_year=old.year, change_kg=change)
        percent = 100 * change / (old.emission_kg or math.nan)
        _check_rounded(report, place, row, "the totals", {"change_percent": percent})
        _check_order(report, place, row, "low_kg", "change_kg", "high_kg")
        nested = ("low", "fleet_low", "change", "fleet_high", "high")
        _check_order(report, place, row, *(f"{name}_percent" for name in nested))


def _check_rounded(
    report: FileFaults, place: str, row: object, by: str, expected: Mapping[str, float]
) -> None:
    for name, value in expected.items():
        found = getattr(row, name)
        if not math.isclose(found, value, rel_tol=_FOUR_DIGITS, abs_tol=_SHARE_ROUNDING):
            report.differs(place, name, found, value, by)


def _check_order(report: FileFaults, place: str, row: object, *names: str) -> None:
    for lower, higher in pairwise(names):
        if getattr(row, lower) > getattr(row, higher):
            report.add(place, f"{lower} is above {higher}.")
