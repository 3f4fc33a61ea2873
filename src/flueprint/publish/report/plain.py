"""The totals and their references as plain HTML, for a reader without JavaScript."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby

from flueprint.core.tables.inventory import Total
from flueprint.core.tables.uncertainty import Interval
from flueprint.core.text import mass, printable
from flueprint.publish.interval_scope import what_intervals_hold
from flueprint.publish.report.scan import inventory_of
from flueprint.results.layout import Layout
from flueprint.results.store import Store

_HEADINGS = ("Pollutant", "Total", "95% interval", "Activity covered", "Lines not estimated")


def plain_totals(store: Store) -> str:
    return "\n".join(_blocks(store))


def _blocks(store: Store) -> Iterator[str]:
    layout = store.layout
    notices = layout.read(Layout.notices)
    for notice in notices:
        if notice.level == "warning":
            yield _tag("p", f"Warning, {notice.dataset}: {notice.message}")
    intervals = {row.total_id: row for row in layout.read(Layout.uncertainty)}
    for (dataset, year, category), totals in groupby(store.totals.all(), inventory_of):
        yield _tag("h2", f"{dataset}, {year}, {category}")
        yield f"<table><thead>{_row('th', _HEADINGS)}</thead><tbody>"
        yield from (_row("td", _cells(total, intervals.get(total.total_id))) for total in totals)
        yield "</tbody></table>"
    yield _tag("p", what_intervals_hold(layout))
    yield from (_tag("p", f"{n.dataset}: {n.message}") for n in notices if n.level == "note")
    yield _tag("h2", "References that these totals rest on")
    for reference in layout.read(Layout.used_references):
        yield _tag("p", f"{reference.citation} ({reference.reference_id})")


def _cells(total: Total, interval: Interval | None) -> Sequence[str]:
    amount = "negligible" if total.status == "negligible" else mass(total.emission_kg)
    gaps = total.lines_no_factor + total.lines_illegible + total.lines_no_activity
    return (
        total.pollutant,
        f"{amount}, at detection limits" if total.status == "not-detected" else amount,
        f"{mass(interval.low_kg)} to {mass(interval.high_kg)}" if interval else "",
        f"{total.coverage:.1%}",
        f"{gaps:,} of {total.lines:,}",
    )


def _row(tag: str, cells: Iterable[str]) -> str:
    return f"<tr>{''.join(_tag(tag, cell) for cell in cells)}</tr>"


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(printable(text))}</{name}>"
