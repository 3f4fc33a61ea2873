"""Emissions summed by year and NFR code. Totals cannot serve: the code depends on each line."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import starmap

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.categories import Category
from flueprint.core.grouping import sum_by
from flueprint.publish.exports.nfr_layout import AnnexColumn, annex_layout
from flueprint.publish.exports.scope import Scope

UNCODED = ""  # stands for the code of lines whose category has no NFR rule
_DECIDING = ("category", "technology", "heat_recovery")
_OF_LINE = ("year", "code", "category")


@dataclass
class Part:
    """A sum of emissions."""

    kg: float | None = None
    covered_Mg: float = 0  # with a number, or printed as negligible
    has_gap: bool = False  # a line that may have burned something is not estimated
    statuses: set[str] = field(default_factory=set)
    reported_kg: float = 0  # what the plants themselves reported


@dataclass
class Waste:
    """The lines of one category in a sector."""

    amount_Mg: float = 0
    lines_without_amount: int = 0
    parts: dict[str, Part] = field(default_factory=lambda: defaultdict(Part))

    def part(self, column: AnnexColumn) -> Part:
        """A column of several pollutants has a number only if each of them has one."""
        parts = [self.parts[name] for name in column.pollutants]
        if any(part.kg is None for part in parts) and self.parts[column.heading].kg is not None:
            parts = [self.parts[column.heading]]
        whole = _sum(parts)
        whole.covered_Mg = min(part.covered_Mg for part in parts)
        if any(part.kg is None for part in parts):
            whole.kg = None
        if whole.kg is None and whole.statuses != {"negligible"}:
            whole.covered_Mg = 0
            whole.has_gap = bool(self.amount_Mg or self.lines_without_amount)
        return whole


@dataclass
class Sector:
    """The activity lines of one year and code."""

    wastes: dict[str, Waste] = field(default_factory=lambda: defaultdict(Waste))
    lines_by_recovery: Counter[bool | None] = field(default_factory=Counter)
    regions: set[str] = field(default_factory=set)

    @property
    def amount_Mg(self) -> float:
        return sum(waste.amount_Mg for waste in self.wastes.values())

    @property
    def lines_without_amount(self) -> int:
        return sum(waste.lines_without_amount for waste in self.wastes.values())

    @property
    def burns(self) -> bool:
        """Whether anything was or may have been burned."""
        return bool(self.amount_Mg or self.lines_without_amount)

    def part(self, column: AnnexColumn) -> Part:
        return _sum(waste.part(column) for waste in self.wastes.values())


def sum_sectors(scope: Scope, country: str | None = None) -> dict[tuple[int, str], Sector]:
    """The sectors by year and code. With `country`, lines that name another are left out."""
    sectors: dict[tuple[int, str], Sector] = defaultdict(Sector)
    for dataset in scope.datasets:
        lines = scope.lines(dataset, ["year", *_DECIDING, "region", "country", "amount_Mg"])
        codes = _codes(lines, scope.store.categories)
        if country:
            is_abroad = pc.not_equal(lines["country"], country).fill_null(False)
            codes = pc.if_else(is_abroad, None, codes)
        lines = lines.append_column("code", codes).combine_chunks()
        _add_lines(sectors, lines.filter(lines["code"].is_valid()))
        names = ["category", "pollutant", "status", "evidence", "factor_id", "emission_kg"]
        for batch, at in scope.emissions(dataset, names):
            for name in ("code", "amount_Mg"):
                batch = batch.append_column(name, lines[name].take(at))
            _add_emissions(sectors, batch, scope)
    return dict(sectors)


def _codes(lines: pa.Table, categories: Mapping[str, Category]) -> pa.Array:
    """Each line's NFR code, by the rule of its category."""
    plants = zip(*(lines[name].to_pylist() for name in _DECIDING), strict=True)

    @cache
    def code(category: str, technology: str, recovers_energy: bool | None) -> str:
        return categories[category].nfr_code(technology, recovers_energy) or UNCODED

    return pa.array(starmap(code, plants), pa.string())


def _add_lines(sectors: dict[tuple[int, str], Sector], lines: pa.Table) -> None:
    groups = lines.group_by([*_OF_LINE, "heat_recovery", "region"], use_threads=False)
    sums = groups.aggregate([("amount_Mg", "sum"), ("amount_Mg", "count"), ([], "count_all")])
    for row in sums.to_pylist():
        sector = sectors[row["year"], row["code"]]
        waste = sector.wastes[row["category"]]
        waste.amount_Mg += row["amount_Mg_sum"] or 0
        waste.lines_without_amount += row["count_all"] - row["amount_Mg_count"]
        sector.lines_by_recovery[row["heat_recovery"]] += row["count_all"]
        sector.regions |= {row["region"]} - {None}


def _add_emissions(sectors: dict[tuple[int, str], Sector], batch: pa.Table, scope: Scope) -> None:
    # An idle plant's zero must not pass for an estimate of the plants that burned something.
    is_idle = pc.and_(
        pc.equal(batch["amount_Mg"], 0).fill_null(False),
        pc.equal(batch["emission_kg"].fill_null(0), 0),
    )
    batch = batch.filter(pc.and_not(batch["code"].is_valid(), is_idle))
    printed_sums = {
        (each.printed_sum.pollutant, each.printed_sum.document): each.heading
        for each in annex_layout().columns
        if each.printed_sum
    }
    keys = [*_OF_LINE, "pollutant", "status", "evidence", "factor_id"]
    for row in sum_by(batch, keys, ["emission_kg", "amount_Mg"]).to_pylist():
        name = row["pollutant"]
        if row["factor_id"]:
            name = printed_sums.get((name, scope.store.factors[row["factor_id"]].document), name)
        part = sectors[row["year"], row["code"]].wastes[row["category"]].parts[name]
        part.statuses.add(row["status"])
        if row["status"] == "NE":
            part.has_gap = True
        else:
            part.covered_Mg += row["amount_Mg"] or 0
        if row["emission_kg"] is not None:
            part.kg = (part.kg or 0) + row["emission_kg"]
            part.reported_kg += row["emission_kg"] * (row["evidence"] == "reported")


def _sum(parts: Iterable[Part]) -> Part:
    whole = Part()
    for part in parts:
        whole.kg = whole.kg if part.kg is None else (whole.kg or 0) + part.kg
        whole.covered_Mg += part.covered_Mg
        whole.has_gap |= part.has_gap
        whole.statuses |= part.statuses
        whole.reported_kg += part.reported_kg
    return whole
