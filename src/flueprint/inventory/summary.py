"""What the data sets add up to: totals, the references that they rest on, and notices."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import pyarrow as pa

from flueprint.core.schema import read_arrow, read_table, write_table
from flueprint.core.tables.documents import Finding
from flueprint.core.tables.inventory import Choice, Contribution, Notice, Total, UsedReference
from flueprint.core.tables.library import Factor, Reference
from flueprint.core.tables.lineage import Node
from flueprint.core.text import count, quantity
from flueprint.core.units import FACTOR_UNIT
from flueprint.documents.sources import document_reference_id
from flueprint.factors.library import load_factors
from flueprint.factors.measured.notices import stack_test_notices
from flueprint.inventory.totals import total_emissions
from flueprint.results.layout import Layout

_FAR = 2  # times a published factor, or as far below it


def summarize(build: Layout, datasets: Sequence[str], old_factor_years: int) -> None:
    factors = {factor.factor_id: factor for factor in load_factors(build)}
    totals, notices = [], []
    uses: dict[str, tuple[set[str], set[str]]] = defaultdict(lambda: (set(), set()))
    library_nodes = _Documents(read_arrow(build.lineage, Node))
    for dataset in sorted(datasets):
        contributions = read_arrow(build.partition("contributions", dataset), Contribution)
        used = contributions.filter(contributions["factor_id"].is_valid())
        notices += read_table(build.partition("intake_notices", dataset), Notice)
        notices += _old_factors(dataset, used, factors, old_factor_years)
        notices += _doubtful_factors(dataset, used, factors)
        totals += total_emissions(contributions, notices)
        behind_activity = _Documents(read_arrow(build.partition("lineage", dataset), Node)).of_all()
        choices = read_arrow(build.partition("choices", dataset), Choice).to_pydict()
        chosen = dict(zip(choices["choice_id"], choices["factor_id"], strict=True))
        covered = contributions.filter(contributions["gap"].is_null())  # the negligible too
        pairs = covered.group_by(["choice_id", "adjusted"], use_threads=False)
        for row in pairs.aggregate([("total_id", "distinct")]).to_pylist():
            factor = factors[chosen[row["choice_id"]]]
            roots = [
                factor.factor_id,
                *([factor.heating_value_id or ""] if row["adjusted"] else []),
            ]
            behind_factor = {*factor.reference_ids, *library_nodes.of(roots)}
            for reference_id in behind_factor | behind_activity:
                uses[reference_id][1].update(row["total_id_distinct"])
            for reference_id in behind_factor:
                uses[reference_id][0].add(factor.factor_id)
    used_ids = {key for behind, _ in uses.values() for key in behind}
    notices += stack_test_notices(factors.values(), read_table(build.findings, Finding), used_ids)
    cited = [
        UsedReference(
            reference_id=reference.reference_id,
            citation=reference.citation,
            factors=len(uses[reference.reference_id][0]),
            totals=len(uses[reference.reference_id][1]),
        )
        for reference in read_table(build.references, Reference)
        if reference.reference_id in uses
    ]
    write_table(build.totals, Total, totals)
    write_table(build.notices, Notice, notices)
    write_table(build.used_references, UsedReference, cited)


class _Documents:
    """The documents whose cells a value is computed from."""

    def __init__(self, lineage: pa.Table) -> None:
        ids, operands = lineage["value_id"].to_pylist(), lineage["operands"].to_pylist()
        self._operands: dict[str, list[str]] = dict(zip(ids, operands, strict=True))

    def of(self, roots: Sequence[str]) -> set[str]:
        seen, pending = set(roots), list(roots)
        while pending:
            fresh = set(self._operands.get(pending.pop(), ())) - seen
            seen |= fresh
            pending += fresh
        cells = [each.removeprefix("cell:") for each in seen if each.startswith("cell:")]
        return {document_reference_id(cell.split("/")[0]) for cell in cells}

    def of_all(self) -> set[str]:
        return self.of(list(self._operands))


def _doubtful_factors(
    dataset: str, used: pa.Table, factors: Mapping[str, Factor]
) -> Iterator[Notice]:
    """One notice for each doubt about the factors in use."""
    lines: dict[str, int] = defaultdict(int)
    rows = used.group_by("factor_id", use_threads=False).aggregate([("lines", "sum")])
    for row in rows.to_pylist():
        for message in _doubts(factors[row["factor_id"]], factors):
            lines[message] = max(lines[message], row["lines_sum"])
    for message, most in sorted(lines.items()):
        yield Notice(dataset=dataset, kind="doubtful-factor", lines=most, message=message)


def _doubts(factor: Factor, factors: Mapping[str, Factor]) -> Iterator[str]:
    yield from (f"Scenario {factor.scenario}: {text}" for text in factor.cautions)
    derived = factors.get(factor.derived_id or "")
    own, mean = factor.kg_per_Mg, derived.kg_per_Mg if derived else None
    if own is not None and mean and not 1 / _FAR <= own / mean <= _FAR:
        yield (
            f"{factor.factor_id} is {quantity(own, FACTOR_UNIT)}, but its tests average "
            f"{quantity(mean, FACTOR_UNIT)}."
        )


def _old_factors(
    dataset: str, used: pa.Table, factors: Mapping[str, Factor], years: int
) -> Iterator[Notice]:
    """One notice for each source with factors that are much older than the activity."""
    rows = used.group_by(["factor_id", "year"], use_threads=False).aggregate([("lines", "sum")])
    lines: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
    ages: dict[str, int] = {}
    for row in rows.to_pylist():
        factor = factors[row["factor_id"]]
        if factor.year and (age := row["year"] - factor.year) >= years:
            lines[factor.document][factor.pollutant] += row["lines_sum"]
            ages[factor.document] = max(age, ages.get(factor.document, age))
    for document, by_pollutant in sorted(lines.items()):
        yield Notice(
            dataset=dataset,
            kind="old-factor",
            lines=max(by_pollutant.values()),
            message=(
                f"The factors from {document} for {count(len(by_pollutant), 'pollutant')} are "
                f"up to {ages[document]} years older than the activity, and may overstate "
                "modern plants."
            ),
        )
