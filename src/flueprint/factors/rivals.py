"""Factors against each other: across documents, and within one import."""

from collections.abc import Iterator
from itertools import combinations

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Finding
from flueprint.core.tables.library import Factor
from flueprint.core.text import number, quantity
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN
from flueprint.documents.checks.sizes import FINEST_FIRST
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import Span, half_step
from flueprint.factors.matching import control_distance, technology_distance

MOST_RATIO = 10


def rival_findings(factors: list[Factor], corpus: Corpus | None = None) -> list[Finding]:
    """Factors of two documents that suit one plant and differ more than tenfold.

    With the corpus, a published factor's rounding is allowed for. Detection limits, one plant's
    own measurements and fractions of another factor are no rivals.
    """
    general = [
        factor
        for factor in factors
        if factor.kg_per_Mg and factor.status == "ok" and not (factor.facility or factor.parent_id)
    ]
    findings = []
    for rivals in grouped(general, lambda f: (f.category, f.basis, f.pollutant)).values():
        rivals.sort(key=lambda factor: (_value(factor), factor.factor_id))
        sized = [(factor, _span(factor, corpus)) for factor in rivals]
        for (low, low_span), (high, high_span) in combinations(sized, 2):
            if (
                low.document != high.document
                and high_span.exceeds(low_span.scaled(MOST_RATIO))
                and _suit_one_plant(low, high)
                and not _are_of_different_periods(low, high, corpus)
            ):
                message = (
                    f"{high.pollutant} is {_described(high)}, "
                    f"{number(_value(high) / _value(low), 3)} times the {_described(low)}."
                )
                findings += _finding("rival", (high, low), message)
    return findings


def interval_findings(factors: list[Factor]) -> list[Finding]:
    """Factors outside their own interval, or that break PM2.5 <= PM10 <= PM in their class.

    This is for imported factors; the documents' own are checked as printed cells.
    """
    known = [factor for factor in factors if factor.kg_per_Mg is not None]
    findings = [finding for factor in known for finding in _outside_interval(factor)]
    particles = [f for f in known if f.pollutant in FINEST_FIRST and f.status == "ok"]
    for sizes in grouped(particles, _class_of).values():
        findings += _out_of_order(sizes)
    return findings


def _outside_interval(factor: Factor) -> Iterator[Finding]:
    value, low, high = Span.around(_value(factor)), factor.low_kg_per_Mg, factor.high_kg_per_Mg
    if low is not None and Span.around(low).exceeds(value):
        side, end = "below the low", low
    elif high is not None and value.exceeds(Span.around(high)):
        side, end = "above the high", high
    else:
        return
    message = (
        f"{factor.pollutant} is {_described(factor)}, {side} end of its own interval, "
        f"{quantity(end, FACTOR_UNIT)}."
    )
    yield from _finding("range", (factor,), message)


def _out_of_order(sizes: list[Factor]) -> Iterator[Finding]:
    """Where a class has several factors for a size, the finer must exceed them all."""
    by_size = grouped(sizes, lambda factor: factor.pollutant)
    for finer, coarser in combinations([size for size in FINEST_FIRST if size in by_size], 2):
        largest = max(by_size[coarser], key=_value)
        for factor in by_size[finer]:
            if Span.around(_value(factor)).exceeds(Span.around(_value(largest))):
                message = (
                    f"{finer} is {_described(factor)}, more than its {coarser}, "
                    f"{quantity(largest.kg_per_Mg, FACTOR_UNIT)}."
                )
                yield from _finding("size-order", (factor, largest), message)


def _class_of(f: Factor) -> tuple[object, ...]:
    plant = f.category, f.basis, f.technology, f.control, f.needs, f.lacks
    return f.document, f.table, f.region, f.facility, f.scenario, plant


def _are_of_different_periods(one: Factor, other: Factor, corpus: Corpus | None) -> bool:
    """Today's plants are expected to emit far less than those of the older documents."""
    if corpus is None or not {one.document, other.document} <= corpus.documents.keys():
        return False
    first, second = (
        corpus.is_for_modern_plants(f.document, f.category, f.source.partition("/")[2], f.table)
        for f in (one, other)
    )
    return first != second


def _suit_one_plant(one: Factor, other: Factor) -> bool:
    same_furnace = _covers_technology(one, other) or _covers_technology(other, one)
    if UNKNOWN in (one.control, other.control):  # it may be any, so it contradicts no known one
        return same_furnace and one.control == other.control
    return same_furnace and (_covers_control(one, other) or _covers_control(other, one))


def _covers_technology(wide: Factor, narrow: Factor) -> bool:
    return technology_distance(wide.technology, narrow.technology) is not None


def _covers_control(wide: Factor, narrow: Factor) -> bool:
    return control_distance(wide.control, wide.needs, wide.lacks, narrow.control) is not None


def _value(factor: Factor) -> float:
    assert factor.kg_per_Mg is not None
    return factor.kg_per_Mg


def _span(factor: Factor, corpus: Corpus | None) -> Span:
    cell = corpus.cells.get(_place(factor)) if corpus and factor.origin == "published" else None
    share = half_step(cell) / cell.value if cell and cell.value else 0
    return Span.around(_value(factor), _value(factor) * share)


def _place(factor: Factor) -> str:
    return factor.cell_ids[0] if factor.cell_ids else factor.factor_id


def _described(factor: Factor) -> str:
    table = f" Table {factor.table}" if factor.table else ""
    return (
        f"{quantity(factor.kg_per_Mg, FACTOR_UNIT)} in {factor.document}{table} "
        f"({factor.technology}, {factor.control})"
    )


def _finding(kind: str, factors: tuple[Factor, ...], message: str) -> list[Finding]:
    subject = "/vs/".join(factor.factor_id.removeprefix("factor:") for factor in factors)
    return [
        Finding(finding_id=f"finding:{kind}/{subject}", cell_id=place, kind=kind, message=message)
        for place in dict.fromkeys(map(_place, factors))
    ]
