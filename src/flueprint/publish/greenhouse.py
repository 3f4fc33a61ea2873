"""The greenhouse-gas view that the report and the workbook share.

Inventories report plants that recover energy under Energy, and the others under Waste, so the two
are never added here.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.grouping import sum_by
from flueprint.factors.greenhouse.carbon import FOSSIL_FROM
from flueprint.factors.greenhouse.method import FOSSIL, GREENHOUSE_GASES, WARMING_POTENTIALS
from flueprint.results.layout import Layout
from flueprint.results.store import Store

Recovery = Literal["yes", "no", "not given"]
UNKNOWN_COMPONENTS = "components not known"  # as where the CO2 rests on plants' reports or tests
_RECOVERY: tuple[Recovery, ...] = ("yes", "no", "not given")
_GROUP = ["year", "category", "recovery"]


@dataclass(frozen=True)
class GreenhouseRow:
    """The lines of one data set, year and category that do, or do not, recover energy."""

    dataset: str
    year: int
    category: str
    energy_recovery: Recovery
    lines: int
    activity_Mg: float | None
    emission_kg: dict[str, float | None]  # by gas; None where no line has a number
    coverage: dict[str, float]  # by gas: the share of the known amount that is not a gap
    lines_missing: dict[str, int]  # by gas: the lines that are gaps, with or without an amount
    fossil_kg: dict[str, float]  # fossil CO2 by the component that it comes from, largest first


def greenhouse_rows(store: Store, datasets: Sequence[str] = ()) -> list[GreenhouseRow]:
    """The view's rows for these data sets, or for all. There are none without greenhouse gases."""
    estimated = {t.dataset for t in store.totals.all() if t.pollutant in GREENHOUSE_GASES}
    chosen = [name for name in datasets or store.layout.datasets if name in estimated]
    return [row for dataset in chosen for row in _rows(store, dataset)]


def warming_potentials(store: Store) -> str | None:
    """The set that the build's CO2e is worked out by, such as `AR5`; None if it has no CO2e."""
    start = f"cell:{WARMING_POTENTIALS}/prose/"
    operands = (key for each in store.nodes.column("operands").values() for key in each)
    return next(
        (k.removeprefix(start).split("-")[0] for k in operands if k.startswith(start)), None
    )


def component_shares(store: Store, factor_id: str) -> dict[str, float]:
    """The share of a fossil CO2 factor that each component gives, by the factor's lineage."""
    node = store.nodes.get(factor_id)
    while node and node.operands and node.operation != "sum":
        node = store.nodes.get(node.operands[0])
    terms = [store.nodes.get(key) for key in node.operands] if node and node.value else []
    shares: dict[str, float] = defaultdict(float)
    for term in terms:
        if node and term and term.value and term.label.startswith(FOSSIL_FROM):
            shares[term.label.removeprefix(FOSSIL_FROM)] += term.value / (node.value or 1)
    return dict(shares) or {UNKNOWN_COMPONENTS: 1.0}


def _rows(store: Store, dataset: str) -> Iterator[GreenhouseRow]:
    names = ["row", "year", "category", "heat_recovery", "amount_Mg"]
    lines = store.layout.arrow(Layout.activity, dataset, names)
    recovery = pc.if_else(lines["heat_recovery"], 0, 1).fill_null(2)
    lines = lines.append_column("recovery", recovery)
    lines = lines.append_column("lines", pa.array(np.ones(len(lines), np.int64)))
    parts = defaultdict(list)
    for part in _sum_emissions(store, dataset, lines).to_pylist():
        parts[tuple(part[name] for name in _GROUP)].append(part)
    groups = sum_by(lines, _GROUP, ["lines", "amount_Mg"])
    for group in groups.sort_by([(name, "ascending") for name in _GROUP]).to_pylist():
        own = parts[tuple(group[name] for name in _GROUP)]
        emitted, coverage, missing = {}, {}, {}
        for gas in GREENHOUSE_GASES:
            if of_gas := [part for part in own if part["pollutant"] == gas]:
                known = [part["emission_kg"] for part in of_gas if part["emission_kg"] is not None]
                emitted[gas] = math.fsum(known) if known else None
                measure = "amount_Mg" if group["amount_Mg"] else "lines"
                covered = math.fsum(part[measure] or 0 for part in of_gas if part["gap"] is None)
                coverage[gas] = min(1.0, covered / group[measure])
                missing[gas] = sum(part["lines"] for part in of_gas if part["gap"])
        fossil: dict[str, float] = defaultdict(float)
        for part in own:
            if part["pollutant"] == FOSSIL and part["emission_kg"]:
                for component, share in component_shares(store, part["factor_id"]).items():
                    fossil[component] += share * part["emission_kg"]
        if emitted:
            yield GreenhouseRow(
                dataset=dataset,
                year=group["year"],
                category=group["category"],
                energy_recovery=_RECOVERY[group["recovery"]],
                lines=group["lines"],
                activity_Mg=group["amount_Mg"],
                emission_kg=emitted,
                coverage=coverage,
                lines_missing=missing,
                fossil_kg=dict(sorted(fossil.items(), key=lambda pair: (-pair[1], pair[0]))),
            )


def _sum_emissions(store: Store, dataset: str, lines: pa.Table) -> pa.Table:
    """The greenhouse gases by group of lines and by factor, summed one batch at a time."""
    texts = ["pollutant", "factor_id", "gap"]
    keys, sums = [*_GROUP, *texts], ["lines", "amount_Mg", "emission_kg"]
    lines = lines.sort_by("row").combine_chunks()
    rows, gases, found = lines["row"].to_numpy(), pa.array(GREENHOUSE_GASES), []
    names = ["row", "emission_kg", *texts]
    for batch in store.layout.batches(Layout.emissions, dataset, names, encoded=texts):
        batch = batch.filter(pc.is_in(batch["pollutant"], gases))
        table = lines.take(np.searchsorted(rows, batch["row"].to_numpy()))
        for name in ("emission_kg", *texts):
            table = table.append_column(name, batch[name])
        summed = sum_by(table.unify_dictionaries(), keys, sums)
        plain = {name: summed[name].cast(pa.string()) for name in texts}
        found.append(pa.table({name: plain.get(name, summed[name]) for name in (*keys, *sums)}))
    return sum_by(pa.concat_tables(found), keys, sums)
