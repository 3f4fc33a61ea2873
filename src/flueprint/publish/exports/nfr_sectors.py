"""Emissions summed by year and NFR code. Totals cannot serve: the code depends on each line."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.publish.exports.scope import Scope

POWER, MUNICIPAL, INDUSTRIAL, SLUDGE, OTHER = "1A1a", "5C1a", "5C1bi", "5C1biv", "5C1bvi"


@dataclass
class Part:
    """One pollutant of one sector."""

    kg: float | None = None
    covered_Mg: float = 0  # with a number, or printed as negligible
    statuses: set[str] = field(default_factory=set)


@dataclass
class Sector:
    """The activity lines of one year and code."""

    amount_Mg: float | None = None
    lines_without_amount: int = 0
    lines_by_recovery: Counter[bool | None] = field(default_factory=Counter)
    regions: set[str] = field(default_factory=set)
    parts: dict[str, Part] = field(default_factory=lambda: defaultdict(Part))


def sum_sectors(scope: Scope) -> dict[tuple[int, str], Sector]:
    sectors: dict[tuple[int, str], Sector] = defaultdict(Sector)
    for dataset in scope.datasets:
        names = ["year", "category", "technology", "heat_recovery", "region", "amount_Mg"]
        lines = scope.lines(dataset, names)
        lines = lines.append_column("code", _codes(lines)).combine_chunks()
        _add_lines(sectors, lines)
        for batch, at in scope.emissions(dataset, ["pollutant", "status", "emission_kg"]):
            for name in ("code", "amount_Mg"):
                batch = batch.append_column(name, lines[name].take(at))
            _add_emissions(sectors, batch)
    return dict(sectors)


def _codes(lines: pa.Table) -> pa.ChunkedArray:
    municipal = pc.if_else(lines["heat_recovery"].fill_null(False), POWER, MUNICIPAL)
    refuse = pc.if_else(pc.starts_with(lines["technology"], "industrial"), INDUSTRIAL, OTHER)
    others = pc.if_else(pc.equal(lines["category"], "sewage-sludge"), SLUDGE, refuse)
    return pc.if_else(pc.equal(lines["category"], "municipal-waste"), municipal, others)


def _add_lines(sectors: dict[tuple[int, str], Sector], lines: pa.Table) -> None:
    groups = lines.group_by(["year", "code", "heat_recovery", "region"], use_threads=False)
    sums = groups.aggregate([("amount_Mg", "sum"), ("amount_Mg", "count"), ([], "count_all")])
    for row in sums.to_pylist():
        sector = sectors[row["year"], row["code"]]
        sector.amount_Mg = _plus(sector.amount_Mg, row["amount_Mg_sum"])
        sector.lines_without_amount += row["count_all"] - row["amount_Mg_count"]
        sector.lines_by_recovery[row["heat_recovery"]] += row["count_all"]
        sector.regions |= {row["region"]} - {None}


def _add_emissions(sectors: dict[tuple[int, str], Sector], batch: pa.Table) -> None:
    # An idle plant's zero must not pass for an estimate of the plants that burned something.
    burning = batch.filter(pc.greater(batch["amount_Mg"], 0))
    groups = burning.group_by(["year", "code", "pollutant", "status"], use_threads=False)
    for row in groups.aggregate([("emission_kg", "sum"), ("amount_Mg", "sum")]).to_pylist():
        part = sectors[row["year"], row["code"]].parts[row["pollutant"]]
        part.kg = _plus(part.kg, row["emission_kg_sum"])
        part.statuses.add(row["status"])
        if row["status"] != "NE":
            part.covered_Mg += row["amount_Mg_sum"]


def _plus(known: float | None, more: float | None) -> float | None:
    return known if more is None else (known or 0) + more
