"""Particle sizes: the finer part never outweighs the coarser, and the parts fit their total."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, pairwise

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell, PrintedTable
from flueprint.core.text import quantity
from flueprint.documents.checks.comparison import (
    Comparison,
    both_twins,
    figures,
    meaning_without,
    shown,
    where,
)
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import Span, span

FINEST_FIRST = ("PM2.5", "PM10", "PM")
Point = tuple[Cell, Cell]  # a cut's factor and its cumulative percentage


def check_size_classes(corpus: Corpus) -> Iterator[Comparison]:
    """PM2.5 <= PM10 <= PM, among the factors of one class in one table."""
    for table in corpus.of_kind("factors"):
        cells = [c for c in figures(corpus, table) if c.meaning.get("pollutant") in FINEST_FIRST]
        for sizes in grouped(cells, lambda c: meaning_without(c, "pollutant", "rating")).values():
            sizes.sort(key=lambda cell: FINEST_FIRST.index(cell.meaning["pollutant"]))
            for finer, coarser in combinations(sizes, 2):
                names = finer.meaning["pollutant"], coarser.meaning["pollutant"]
                if names[0] != names[1] and span(finer).exceeds(span(coarser, finer.unit)):
                    fault = (
                        f"{where(finer)} has more {names[0]}, {shown(finer)}, than {names[1]}, "
                        f"{shown(coarser)}."
                    )
                    yield Comparison("size-order", (finer, coarser), fault, topic=coarser.key)


def check_distributions(corpus: Corpus) -> Iterator[Comparison]:
    for table in corpus.of_kind("sizes"):
        cells = figures(corpus, table)
        yield from _check_cuts([cell for cell in cells if cell.meaning.get("role") == "cut"])
        for series in grouped(cells, meaning_without).values():
            if series[0].meaning.get("role") in ("cut", "cumulative", "factor"):
                yield from _check_rising(series)
        for points in _distributions(cells):
            yield from _check_points(corpus, table, points)


def _check_rising(series: list[Cell]) -> Iterator[Comparison]:
    for finer, coarser in pairwise(series):
        if span(finer).exceeds(span(coarser, finer.unit)):
            fault = f"{where(finer)} has {shown(finer)}, but the next cut only {shown(coarser)}."
            yield Comparison("size-order", (finer, coarser), fault)
    last = series[-1]
    if last.unit == "%" and span(last).exceeds(Span.around(100)):
        yield Comparison("size-order", (last,), f"{where(last)} has {shown(last)} of the whole.")


def _check_cuts(cuts: list[Cell]) -> Iterator[Comparison]:
    """Where most tests are reduced to one set of cuts, a test with as many should be too."""
    tests = list(grouped(cuts, meaning_without).values())
    sets = Counter(tuple(cell.value for cell in test) for test in tests)
    usual = next((values for values, n in sets.items() if n > len(tests) / 2 and n > 1), ())
    for test in tests:
        for cell, value in zip(test, usual, strict=True) if len(test) == len(usual) else ():
            if cell.value != value:
                fault = (
                    f"{where(cell)} has a cut of {shown(cell)}, where most tests have "
                    f"{quantity(value, cell.unit)}."
                )
                yield Comparison("size-cut", (cell,), fault)


def _distributions(cells: list[Cell]) -> Iterator[list[Point]]:
    in_streams = [cell for cell in cells if "stream" in cell.meaning]
    for stream in grouped(in_streams, lambda cell: meaning_without(cell, "role")).values():
        shares = {c.line: c for c in stream if c.meaning.get("role") == "cumulative"}
        factors = [c for c in stream if c.meaning.get("role") == "factor" and c.line in shares]
        if factors:
            yield [(factor, shares[factor.line]) for factor in factors]


def _implied_total(point: Point, unit: str) -> Span:
    """The factor for all sizes that one cut implies."""
    return span(point[0], unit) / span(point[1], "")


def _check_points(corpus: Corpus, table: PrintedTable, points: list[Point]) -> Iterator[Comparison]:
    """A cut must imply the same total as at least half of the others."""
    unit = points[0][0].unit
    wholes = [_implied_total(point, unit) for point in points]
    typical = sorted(wholes, key=lambda whole: whole.middle)[len(wholes) // 2]
    for (factor, share), whole in zip(points, wholes, strict=True):
        fault = None
        if sum(map(whole.meets, wholes)) - 1 < (len(wholes) - 1) / 2:
            fault = (
                f"{where(factor)} has {shown(factor)} as {shown(share)} of the whole, but the "
                f"other cuts give a whole of {quantity(typical.middle, unit, 3)}, and so "
                f"{quantity((typical * span(share, '')).middle, unit, 3)}."
            )
        yield Comparison("size-total", (factor, share), fault, pins=2 if len(points) > 1 else 0)
    yield from _check_total_pm(corpus, table, points[-1])


def _check_total_pm(corpus: Corpus, table: PrintedTable, point: Point) -> Iterator[Comparison]:
    """The coarsest cut, whose total is best known, against the same test's total PM."""
    factor, share = point
    same = {n: factor.meaning.get(n, "") for n in ("pollutant", "technology", "control", "source")}
    same["role"] = factor.meaning["stream"]
    totals = [
        cell
        for tests in corpus.of_kind("tests")
        if tests.document == table.document
        for cell in figures(corpus, tests)
        if same.items() <= cell.meaning.items()
    ]
    whole = _implied_total(point, factor.unit)
    printings = [twin for total in totals for twin in both_twins(corpus, total)]
    if printings and not any(whole.meets(span(cell, factor.unit)) for cell in printings):
        fault = (
            f"{where(factor)} has {shown(factor)} as {shown(share)} of the whole, which makes "
            f"{quantity(whole.middle, factor.unit, 3)}, but Table {printings[-1].table} has "
            f"{shown(printings[-1])} for that test."
        )
        yield Comparison("size-total", (factor, share, *printings), fault, topic="whole")
