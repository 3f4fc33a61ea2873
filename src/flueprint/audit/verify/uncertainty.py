"""The uncertainty tables quote the totals and factors rightly. Their draws are not repeated."""

from collections.abc import Mapping

from flueprint.audit.verify.files import Folder
from flueprint.audit.verify.tables import by_id
from flueprint.core.tables.inventory import Total
from flueprint.core.tables.library import Factor
from flueprint.results.layout import Layout

_SHARE_ROUNDING = 1e-6


def check_uncertainty(
    folder: Folder, totals: Mapping[str, Total], factors: Mapping[str, Factor]
) -> None:
    _check_intervals(folder, totals)
    report = folder.report(Layout.spreads)
    for spread in folder.rows(Layout.spreads) or ():
        key = spread.factor_id
        if report.links(key, "factor_id or draw_id", [key, spread.draw_id], factors):
            quoted = ("pollutant", "rating", "kg_per_Mg")
            report.copies(key, spread, "the factor", factors[key], *quoted)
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


def _check_intervals(folder: Folder, totals: Mapping[str, Total]) -> None:
    rows = folder.rows(Layout.uncertainty)
    if rows is None:
        return
    report, intervals = folder.report(Layout.uncertainty), by_id(rows)
    for key, total in totals.items():
        if total.emission_kg is not None and key not in intervals:
            report.add(key, "it is missing.")
    for key, row in intervals.items():
        if report.links(key, "total_id", [key], totals):
            quoted = ("dataset", "year", "category", "pollutant", "emission_kg")
            report.copies(key, row, "the total", totals[key], *quoted)
        if row.low_kg > row.high_kg or row.fleet_low_kg > row.fleet_high_kg:
            report.add(key, "the low end of an interval is above its high end.")
