"""What each reporting plant burned in each year, and what selection would estimate for it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Set
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.lineage import Value, input_value, stored, total
from flueprint.core.text import count
from flueprint.core.vocabulary import UNKNOWN
from flueprint.inventory.classes import DECIDING, Classifier
from flueprint.inventory.plants import Plant
from flueprint.inventory.reported.sites import Site, Sites
from flueprint.inventory.selection import Selected, Selector
from flueprint.results.layout import Layout

_GROUP = ["facility", "facility_id", "unit_id", "year", "class", "has_amount", "has_heat"]
_OF_FIRST_LINE = ["key", "file", "sheet", "line", "amount_id"]
_NEEDED = [*DECIDING, *_OF_FIRST_LINE, "unit_id", "period", "amount_Mg", "heating_value_MJ_per_kg"]


@dataclass(frozen=True)
class Lines:
    """Lines of one plant and year that selection treats alike. The place is the first one's."""

    plant: Plant
    facility: str
    facility_id: str | None
    unit_id: str | None
    count: int
    Mg: float | None
    GJ: float | None
    key: str
    file: str
    sheet: str | None
    line: int | None
    amount_id: str | None
    periods: list[str | None]  # None is a whole year

    @cached_property
    def without_evidence(self) -> Plant:
        """The plant as the library sees it, with no reports, tests or scenario."""
        plant = self.plant
        return replace(
            plant.anonymous,
            fossil_carbon_percent=plant.fossil_carbon_percent,
            composition=plant.composition,
        )


@dataclass(eq=False)
class SiteYear:
    dataset: str
    site: Site
    year: int
    parts: list[Lines] = field(default_factory=list)

    @cached_property
    def known(self) -> list[Lines]:
        return [part for part in self.parts if part.Mg is not None]

    @cached_property
    def Mg(self) -> float | None:
        """Of the lines that have an amount."""
        return math.fsum(part.Mg or 0 for part in self.known) if self.known else None

    @cached_property
    def lines_without_amount(self) -> int:
        return sum(part.count for part in self.parts if part.Mg is None)

    @cached_property
    def months(self) -> int:
        """How many months of the year its lines reach into."""
        return len({m for part in self.parts for period in part.periods for m in _months(period)})

    @cached_property
    def control(self) -> str:
        """Its one train; `unknown` if its lines differ."""
        first, *others = {part.plant.control for part in self.parts}
        return UNKNOWN if others else first

    @cached_property
    def categories(self) -> tuple[str, ...]:
        return tuple(sorted({part.plant.category for part in self.parts}))

    @cached_property
    def burned(self) -> Value:
        terms = list(map(self._amount, self.known))
        label = f"Burned by {self.site.name} in {self.year}"
        return terms[0] if len(terms) == 1 else total(terms).labelled(label)

    def _amount(self, part: Lines) -> Value:
        if part.amount_id and part.count == 1:
            return stored(part.amount_id, part.Mg, "Mg")
        label = f"Burned in {self.year}" + f", on {count(part.count, 'line')}" * (part.count > 1)
        place: dict[str, Any] = {"file": part.file, "sheet": part.sheet, "line": part.line}
        return input_value(f"burned/{self.dataset}/{part.key}", part.Mg, "Mg", label, **place)

    def estimate(self, selector: Selector, choices: list[Selected]) -> float | None:
        """The kg that these choices, one for each of `known`, give. None if any is a gap."""
        adjust = selector.config.selection.adjust_heating_value
        emitted = [
            each.factor.emission_kg(part.Mg or 0, part.GJ if adjust else None)
            for part, each in zip(self.known, choices, strict=True)
            if each.factor and each.kg_per_Mg is not None
        ]
        is_whole = emitted and len(emitted) == len(choices)
        return math.fsum(kg or 0 for kg in emitted) if is_whole else None


def _months(period: str | None) -> range:
    """The months of a line's period, such as "H1", "Q3", "07" or "07-15", from 0."""
    if period is None:
        return range(12)
    length = {"H": 6, "Q": 3}.get(period[0], 1)
    number = int(period.lstrip("HQ").partition("-")[0])
    return range((number - 1) * length, number * length)


SiteYears = dict[Site, dict[int, SiteYear]]


def site_years(
    build: Layout, dataset: str, sites: Sites, wanted: Set[Site], selector: Selector
) -> SiteYears:
    """The lines of the `wanted` plants, in the classes that `selector` tells apart."""
    classifier = Classifier(selector)
    names = {name for (name, _), site in sites.of_line.items() if site in wanted}
    groups = list(_groups(build, dataset, pa.array(sorted(names), pa.string()), classifier))
    plants = classifier.plants
    found: SiteYears = defaultdict(dict)
    for group in groups:
        site, year = sites.of_line[group["facility"], group["facility_id"]], group["year"]
        if site in wanted:
            part = Lines(
                plant=plants[group["class"]],
                periods=group["period_distinct"],
                **{name: group[name] for name in ("facility", "facility_id", "unit_id")},
                **{name: group[f"{name}_sum"] for name in ("count", "Mg", "GJ")},
                **{name: group[f"{name}_first"] for name in _OF_FIRST_LINE},
            )
            found[site].setdefault(year, SiteYear(dataset, site, year)).parts.append(part)
    return dict(found)


def _groups(
    build: Layout, dataset: str, names: pa.Array, classifier: Classifier
) -> Iterator[dict[str, Any]]:
    for table in build.batches(Layout.activity, dataset, list(dict.fromkeys(_NEEDED))):
        table = table.filter(pc.is_in(table["facility"], names)).combine_chunks()
        for batch in filter(len, table.to_batches()):
            Mg, heating_value = batch["amount_Mg"], batch["heating_value_MJ_per_kg"]
            lines = {name: batch[name] for name in batch.column_names} | {
                "class": classifier.classify(batch),
                "has_amount": Mg.is_valid(),
                "has_heat": heating_value.is_valid(),
                "count": np.ones(len(batch), np.int64),
                "Mg": Mg,
                "GJ": pc.multiply(Mg, heating_value),
            }
            sums = [(name, "sum") for name in ("count", "Mg", "GJ")]
            firsts = [(name, "first") for name in _OF_FIRST_LINE]
            periods = ("period", "distinct", pc.CountOptions("all"))
            grouped = pa.table(lines).group_by(_GROUP, use_threads=False)
            yield from grouped.aggregate([*sums, *firsts, periods]).to_pylist()
