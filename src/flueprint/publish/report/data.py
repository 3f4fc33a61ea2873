"""All that the page knows, as tables of plain values."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.audit.trace.descriptions import (
    describe_activity,
    describe_choice,
    describe_emission,
    describe_total,
)
from flueprint.core.config import Report
from flueprint.core.schema import columns, from_arrow
from flueprint.core.tables.inventory import Choice, Total
from flueprint.core.tables.stack_tests import Comparison
from flueprint.core.vocabulary import RATINGS, pollutant_order
from flueprint.publish.greenhouse import UNKNOWN_COMPONENTS, greenhouse_rows, warming_potentials
from flueprint.publish.interval_scope import what_intervals_hold
from flueprint.publish.report.entries import Entries
from flueprint.publish.report.makeup import Makeup, makeup_of_totals
from flueprint.publish.report.scan import InventoryKey, Scan, inventory_of, share_out
from flueprint.results.layout import Layout
from flueprint.results.store import Store
from flueprint.wte.results import SEPARATOR

Data = dict[str, Any]

_MOST_PARTS = 30_000  # in the whole page
_FEWEST_PARTS = 5  # of one total
_PLANTS_SHOWN = 12
_RETESTS_SHOWN = 5
_MOST_UNJOINED = 1_000

# The columns that the page reads, where it does not read them all.
_CELL = "cell_id document table line position printed reading status erratum printed_unit"
_TEST = (
    "test_id reference_id candidates technology control pollutant kg_per_Mg data_rating decision "
    "reason reason_code document facility cell_ids flags year"
)
_FACTOR = (
    "factor_id document origin category technology control pollutant kg_per_Mg basis rating status "
    "table n_tests cell_ids reference_ids test_ids left_out_test_ids low_kg_per_Mg high_kg_per_Mg "
    "interval published_id derived_id parent_id facility scenario conflict"
)
_RESULT = "result_id scenario component section quantity value unit dollars label leaves_out alert"
_PRINTED = "document table title header rows footnotes notes twin"
_BUDGET = (
    "total_id activity_percent factor_percent combined_percent activity_variance_share "
    "factor_variance_share"
)
_TREND = "total_id from_total_id from_year change_percent low_percent high_percent"
_GREENHOUSE = (
    "dataset year category energy_recovery activity_Mg emission_kg coverage fossil_kg lines_missing"
)
_PLANT = "total_id facility emission_id emission_kg"
_CHOICE = "choice_id plant pollutant factor_id reason passed_over assumptions doubts report_ids"
_LINE = ("id", "facility", "region", "technology", "control", "amount_Mg")
_EMISSION = ("id", "total", "line", "emission_kg", "status", "gap", "factor_id", "choice_id")


def gather(store: Store, settings: Report) -> Data:
    entries = Entries(store)
    data = {
        "title": settings.title,
        "max_lines": settings.max_lines,
        "ratings": RATINGS,
        "separator": SEPARATOR,
        **_library(store, entries),
        **_uncertainty(store),
        **_reports(store, entries),
        "greenhouse": _table(greenhouse_rows(store), _GREENHOUSE),
        "gwp": warming_potentials(store) or "",
        "unknown_components": UNKNOWN_COMPONENTS,
        **_Inventory(store, entries, settings.max_lines).data(),
    }
    return data | entries.finish()


def _table(rows: Sequence[Any], wanted: str = "") -> Data:
    names = wanted.split() or [column.name for row in rows[:1] for column in columns(type(row))]
    return {"names": names, "rows": [[getattr(row, name) for name in names] for row in rows]}


def _library(store: Store, entries: Entries) -> Data:
    layout = store.layout
    results = layout.read(Layout.wte_results)
    recomputed = layout.read(Layout.recomputed)
    comparisons = layout.read(Layout.comparisons)
    entries.want(key for row in comparisons for key in (row.concentration_id, row.compared_id))
    entries.want(node.value_id for node in store.nodes.all() if node.kind == "assumption")
    entries.want([*store.cells, *store.references, *store.tests, *store.factors])
    entries.want(finding.cell_id for finding in store.findings)
    entries.want(result.result_id for result in results)
    entries.want(row.value_id for row in recomputed)
    return {
        "documents": _table(layout.read(Layout.documents), "document title citation notes"),
        "tables": _table(layout.read(Layout.tables), _PRINTED),
        "cells": _table(store.cells.all(), _CELL),
        "references": _table(store.references.all()),
        "tests": _table(store.tests.all(), _TEST),
        "factors": _table(store.factors.all(), _FACTOR),
        "findings": _table(store.findings),
        "recomputed": _table(recomputed),
        "results": _table(results, _RESULT),
        "comparisons": _table(comparisons),
        "comparison_columns": {column.name: column.doc.text for column in columns(Comparison)},
    }


def _reports(store: Store, entries: Entries) -> Data:
    """A register may list thousands of plants that are not in the inventory."""
    reports = store.reports.all()
    unjoined = [report for report in reports if not report.dataset]
    held = [*(report for report in reports if report.dataset), *unjoined[:_MOST_UNJOINED]]
    held.sort(key=lambda report: pollutant_order(report.pollutant))
    entries.want(report.report_id for report in held)
    return {
        "reports": _table(held),
        "has_reports": len(held),
        "reports_left_out": len(reports) - len(held),
    }


def _uncertainty(store: Store) -> Data:
    layout = store.layout
    plants = [row for row in layout.read(Layout.key_sources) if row.level == "plant"]
    retests = layout.read(Layout.retests)
    return {
        "intervals_leave_out": what_intervals_hold(layout),
        "budgets": _table(layout.read(Layout.budget), _BUDGET),
        "trends": _table(layout.read(Layout.trends), _TREND),
        "intervals": _table(layout.read(Layout.uncertainty)),
        "spreads": _table(layout.read(Layout.spreads)),
        "plants": _table([row for row in plants if row.rank <= _PLANTS_SHOWN], _PLANT),
        "retests": _table([row for row in retests if row.rank <= _RETESTS_SHOWN]),
    }


class _Inventory:
    """Every total, and as many of the lines and choices behind them as the page can hold."""

    def __init__(self, store: Store, entries: Entries, max_lines: int) -> None:
        self._store, self._entries = store, entries
        self._totals = store.totals.all()
        self._quotas = share_out(self._totals, max_lines)
        self._makeup: dict[str, Data] = {}
        self._lines: list[list[Any]] = []
        self._emissions: list[list[Any]] = []
        self._held: dict[InventoryKey, int] = defaultdict(int)
        self._amounts: dict[str, list[str | None]] = defaultdict(list)  # those in each total
        self._choices: dict[str, None] = {}

    def data(self) -> Data:
        store = self._store
        for dataset in dict.fromkeys(total.dataset for total in self._totals):
            totals = [total for total in self._totals if total.dataset == dataset]
            scan = Scan(store, totals, self._quotas)
            self._add_lines(totals, scan.rows())
            self._add_totals(totals, scan)
        wanted = pa.array(list(self._choices), pa.string())
        stored = [store.layout.arrow(Layout.choices, name) for name in store.layout.datasets]
        kept = [table.filter(pc.is_in(table["choice_id"], wanted)) for table in stored]
        choices = [choice for table in kept for choice in from_arrow(Choice, table)]
        for choice in choices:
            trace, below = describe_choice(store, choice)
            trace.facts.clear()  # the page draws those passed over as a table
            self._entries.add(trace, below)
        inventories = [[*key, self._held[key]] for key in sorted(self._quotas)]
        return {
            "totals": _table(self._totals),
            "makeup": self._makeup,
            "inventories": {"names": ["dataset", "year", "category", "held"], "rows": inventories},
            "lines": {"names": _LINE, "rows": self._lines},
            "emissions": {"names": _EMISSION, "rows": self._emissions},
            "choices": _table(choices, _CHOICE),
            "notices": _table(store.layout.read(Layout.notices)),
        }

    def _add_totals(self, totals: Sequence[Total], scan: Scan) -> None:
        layout, dataset = self._store.layout, totals[0].dataset
        contributions = layout.arrow(Layout.contributions, dataset)
        most_parts = max(_FEWEST_PARTS, _MOST_PARTS // len(self._totals))
        makeup, regions = makeup_of_totals(contributions, most_parts), scan.regions()
        amounts = layout.arrow(Layout.activity_lineage, dataset)["value_id"].to_pylist()
        negligible = self._store.negligible_factors(contributions)
        for total in totals:
            own = makeup[total.total_id]
            is_whole = self._held[inventory_of(total)] >= total.lines
            counted = self._amounts[total.total_id] if is_whole or not own.factors else amounts
            rests_on = [*self._factors_of(own), *negligible.get(total.total_id, ()), *counted]
            self._entries.add(describe_total(total), rests_on=rests_on)
            self._choices |= dict.fromkeys(part["choice_id"] for part in own.parts)
            factors = list(dict.fromkeys(factor_id for factor_id, _ in own.factors))
            self._makeup[total.total_id] = vars(own) | {
                "factors": factors,
                "regions": regions[total.total_id],
            }

    def _factors_of(self, makeup: Makeup) -> Iterable[str | None]:
        for factor_id, adjusted in makeup.factors:
            yield factor_id
            yield self._store.factors[factor_id].heating_value_id if adjusted else None

    def _add_lines(self, totals: Sequence[Total], rows: Sequence[int]) -> None:
        store, dataset = self._store, totals[0].dataset
        total_ids = {(t.year, t.category, t.pollutant): t.total_id for t in totals}
        lines = {}
        for line in store.activity_at(dataset, rows):
            trace, amounts = describe_activity(dataset, line)
            self._entries.add(trace, amounts, rests_on=amounts)
            self._lines.append([trace.id, *(getattr(line, name) for name in _LINE[1:])])
            self._held[dataset, line.year, line.category] += 1
            lines[line.row] = line, trace.id, amounts
        for emission in store.emissions_at(dataset, rows):
            line, line_id, amounts = lines[emission.row]
            trace, below = describe_emission(store, emission, line)
            rests_on = [emission.factor_id, *below, *amounts] if emission.factor_id else []
            if emission.status == "negligible":
                rests_on = [store.choices[emission.choice_id].factor_id, *amounts]
            rests_on = rests_on or below  # a report on a line with no amount
            self._entries.add(trace, below, rests_on)
            self._choices[emission.choice_id] = None
            total_id = total_ids[emission.year, emission.category, emission.pollutant]
            self._amounts[total_id] += amounts if rests_on else []
            own = [getattr(emission, name) for name in _EMISSION[3:]]
            self._emissions.append([trace.id, total_id, line_id, *own])
