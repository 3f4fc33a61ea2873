"""The uncertainty tables quote the totals and factors rightly. Their draws are not repeated."""

from collections.abc import Mapping

from flueprint.audit.verify.faults import Faults
from flueprint.audit.verify.reading import read_rows
from flueprint.audit.verify.tables import by_id
from flueprint.core.tables.inventory import Total
from flueprint.core.tables.library import Factor
from flueprint.core.tables.uncertainty import Interval, KeySource, Retest, Spread
from flueprint.results.layout import Layout

_SHARE_ROUNDING = 1e-6


def check_uncertainty(
    layout: Layout, totals: Mapping[str, Total], factors: Mapping[str, Factor], faults: Faults
) -> None:
    _check_intervals(layout, totals, faults)
    report = faults.of(layout.spreads)
    for spread in read_rows(layout.spreads, Spread, faults) or ():
        key = spread.factor_id
        if report.links(key, "factor_id or draw_id", [key, spread.draw_id], factors):
            quoted = ("pollutant", "rating", "kg_per_Mg")
            report.expect(key, spread, "the factor", **_fields(factors[key], quoted))
    report = faults.of(layout.key_sources)
    for source in read_rows(layout.key_sources, KeySource, faults) or ():
        place = f"{source.total_id}, {source.level} {source.rank}"
        if report.links(place, "total_id", [source.total_id], totals):
            whole = totals[source.total_id].emission_kg
            if whole and abs(source.emission_kg / whole - source.share) > _SHARE_ROUNDING:
                report.differs(
                    place, "share", source.share, source.emission_kg / whole, "the total"
                )
    report = faults.of(layout.retests)
    for retest in read_rows(layout.retests, Retest, faults) or ():
        place = f"{retest.total_id}, rank {retest.rank}"
        report.links(place, "total_id", [retest.total_id], totals)
        if report.links(place, "factor_id", [retest.factor_id], factors):
            report.expect(place, retest, "the factor", rating=factors[retest.factor_id].rating)


def _check_intervals(layout: Layout, totals: Mapping[str, Total], faults: Faults) -> None:
    rows = read_rows(layout.uncertainty, Interval, faults)
    if rows is None:
        return
    report, intervals = faults.of(layout.uncertainty), by_id(rows)
    for key, total in totals.items():
        if total.emission_kg is not None and key not in intervals:
            report.add(key, "it is missing.")
    for key, row in intervals.items():
        if report.links(key, "total_id", [key], totals):
            quoted = ("dataset", "year", "category", "pollutant", "emission_kg")
            report.expect(key, row, "the total", **_fields(totals[key], quoted))
        if row.low_kg > row.high_kg or row.fleet_low_kg > row.fleet_high_kg:
            report.add(key, "the low end of an interval is above its high end.")


def _fields(row: object, names: tuple[str, ...]) -> dict[str, object]:
    return {name: getattr(row, name) for name in names}
