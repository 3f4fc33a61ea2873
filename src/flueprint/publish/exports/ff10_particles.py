"""Primary PM, filterable plus condensable: the only particles that SMOKE keeps."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import numpy.typing as npt
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.grouping import where
from flueprint.core.tables.reported import Report
from flueprint.inventory.own_factors import owner_of
from flueprint.publish.exports.ff10_layout import ff10_layout
from flueprint.publish.exports.scope import Scope, rows_of

Mask = npt.NDArray[np.bool_]
EMISSION_COLUMNS = ["emission_id", "pollutant", "emission_kg", "status"]
_TAKEN = ("emission_id", "emission_kg", "status")
_OWN_EVIDENCE = ["reported", "stack-test", "plant-factor"]


class Particles(NamedTuple):
    """The masks have one element for each activity line."""

    primary: pa.Table  # the emission columns, and `line`, the place of its activity line
    is_emitting: Mask  # the line has a number for some pollutant
    lacks_condensable: Mask
    lacks_size: Mask


def find_particles(scope: Scope, dataset: str) -> Particles:
    layout = ff10_layout()
    size = len(scope.lines(dataset, ["row"]))
    names = pa.array(["PM", layout.condensable, *layout.primary, *layout.primary.values()])
    is_emitting, found = np.zeros(size, bool), []
    for batch, lines in scope.emissions(dataset, [*EMISSION_COLUMNS, "evidence"]):
        is_emitting[lines[_mask(pc.greater(batch["emission_kg"], 0))]] = True
        batch = batch.append_column("line", pa.array(lines, pa.int64()))
        found.append(batch.filter(pc.is_in(batch["pollutant"], names)))
    reported = pa.Table.from_pylist(list(_reported_shares(scope, dataset)), found[0].schema)
    particles = pa.concat_tables([reported, *found])  # a line's first row is the one used
    places = pa.array(np.arange(size, dtype=np.int64))

    def by_line(pollutant: str) -> pa.Table:
        own = where(particles, pollutant=pollutant)
        return own.take(pc.index_in(places, own["line"].combine_chunks()))

    condensable = by_line(layout.condensable)
    is_negligible = pc.equal(condensable["status"], "negligible")
    added = pc.if_else(is_negligible, 0.0, condensable["emission_kg"])
    has_particles = _mask(pc.greater(by_line("PM")["emission_kg"], 0))
    primary, lacks_any, lacks_size = [], np.zeros(size, bool), np.zeros(size, bool)
    for name, filterable_name in layout.primary.items():
        given, filterable = by_line(name), by_line(filterable_name)
        sums = _sums(filterable, condensable, added)
        # The plant's own figure for the whole comes first, and a general factor for it last.
        is_own = pc.is_in(given["evidence"], pa.array(_OWN_EVIDENCE))
        takes_given = pc.or_(is_own, sums["emission_kg"].is_null())
        chosen = {column: pc.if_else(takes_given, given[column], sums[column]) for column in sums}
        primary.append(pa.table(chosen | {"is_own": is_own}))
        is_lacking = _mask(chosen["emission_kg"].is_null())
        has_particles |= _mask(pc.greater(filterable["emission_kg"], 0))
        lacks_any |= is_lacking
        lacks_size |= is_lacking & _mask(filterable["emission_kg"].is_null())
    lacks_condensable = lacks_any & _mask(added.is_null())
    table = pa.concat_tables(
        pa.table(columns | {"pollutant": pa.repeat(name, size), "line": places})
        for name, columns in zip(layout.primary, _in_order(*primary), strict=True)
    ).sort_by("line")
    return Particles(
        table, is_emitting, has_particles & lacks_condensable, has_particles & lacks_size
    )


def primary_reports(scope: Scope) -> list[Report]:
    """Plants' reports of primary PM. The inventory has them only as bounds on filterable PM."""
    return [
        report
        for report in scope.store.reports.all()
        if report.pollutant in ff10_layout().primary
        and (report.dataset in scope.datasets and report.year in scope.years)
        and report.decision == "bound"
        and report.implied_kg_per_Mg is not None  # a threshold has none
    ]


def _reported_shares(scope: Scope, dataset: str) -> Iterator[dict[str, Any]]:
    """Each report of primary PM, shared among its plant's lines by amount."""
    by_plant = defaultdict(list)
    for report in (each for each in primary_reports(scope) if each.dataset == dataset):
        by_plant[owner_of(report.facility, report.facility_id), report.year].append(report)
    if not by_plant:
        return
    lines = scope.lines(dataset, ["facility", "facility_id", "year", "amount_Mg"])
    for place, line in enumerate(rows_of(lines)):
        plant = owner_of(line["facility"], line["facility_id"]), line["year"]
        for report in by_plant.get(plant, ()) if line["amount_Mg"] is not None else ():
            yield {
                "emission_id": report.report_id,
                "pollutant": report.pollutant,
                "emission_kg": report.implied_kg_per_Mg * line["amount_Mg"],
                "status": "estimated",
                "evidence": "reported",
                "line": place,
            }


def _in_order(coarse: pa.Table, fine: pa.Table) -> list[dict[str, pa.Array]]:
    """Primary PM10 and PM2.5. If the finer is the larger, both take the plant's own figure."""
    is_reversed = pc.greater(fine["emission_kg"], coarse["emission_kg"]).fill_null(False)
    fine_wins = pc.and_not(fine["is_own"], coarse["is_own"])
    return [
        {name: pc.if_else(pc.and_(is_reversed, loses), other[name], own[name]) for name in _TAKEN}
        for own, other, loses in ((coarse, fine, fine_wins), (fine, coarse, pc.invert(fine_wins)))
    ]


def _sums(filterable: pa.Table, condensable: pa.Table, added_kg: pa.Array) -> dict[str, pa.Array]:
    is_limit = pc.equal(condensable["status"], "not-detected")
    identifiers = filterable["emission_id"], condensable["emission_id"]
    return {
        "emission_id": pc.binary_join_element_wise(*identifiers, " + "),
        "emission_kg": pc.add(filterable["emission_kg"], added_kg),
        "status": pc.if_else(is_limit, condensable["status"], filterable["status"]),
    }


def _mask(flags: pa.ChunkedArray) -> Mask:
    return np.array(flags.fill_null(False), bool)
