"""Emissions summed by year and NFR code. Totals cannot serve: the code depends on each line."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import starmap

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.categories import Category
from flueprint.publish.exports.scope import Scope

UNCODED = ""  # stands for the code of lines whose category has no NFR rule
_DECIDING = ("category", "technology", "heat_recovery")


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
    categories: set[str] = field(default_factory=set)
    regions: set[str] = field(default_factory=set)
    parts: dict[str, Part] = field(default_factory=lambda: defaultdict(Part))


def sum_sectors(scope: Scope) -> dict[tuple[int, str], Sector]:
    sectors: dict[tuple[int, str], Sector] = defaultdict(Sector)
    for dataset in scope.datasets:
        names = ["year", *_DECIDING, "region", "amount_Mg"]
        lines = scope.lines(dataset, names)
        lines = lines.append_column("code", _codes(lines, scope.store.categories)).combine_chunks()
        _add_lines(sectors, lines)
        for batch, at in scope.emissions(dataset, ["pollutant", "status", "emission_kg"]):
            for name in ("code", "amount_Mg"):
                batch = batch.append_column(name, lines[name].take(at))
            _add_emissions(sectors, batch)
    return dict(sectors)


def _codes(lines: pa.Table, categories: Mapping[str, Category]) -> pa.Array:
    """Each line's NFR code, by the rule of its category."""
    plants = zip(*(lines[name].to_pylist() for name in _DECIDING), strict=True)

    @cache
    def code(category: str, technology: str, recovers_energy: bool | None) -> str:
        return categories[category].nfr_code(technology, recovers_energy) or UNCODED

    return pa.array(starmap(code, plants), pa.string())


def _add_lines(sectors: dict[tuple[int, str], Sector], lines: pa.Table) -> None:
    groups = lines.group_by(
        ["year", "code", "category", "heat_recovery", "region"], use_threads=False
    )
    sums = groups.aggregate([("amount_Mg", "sum"), ("amount_Mg", "count"), ([], "count_all")])
    for row in sums.to_pylist():
        sector = sectors[row["year"], row["code"]]
        sector.amount_Mg = _plus(sector.amount_Mg, row["amount_Mg_sum"])
        sector.lines_without_amount += row["count_all"] - row["amount_Mg_count"]
        sector.lines_by_recovery[row["heat_recovery"]] += row["count_all"]
        sector.categories.add(row["category"])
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
