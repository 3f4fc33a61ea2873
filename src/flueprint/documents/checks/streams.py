"""A test's inlet, outlet and printed control efficiency against each other."""

from collections.abc import Iterator

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell
from flueprint.core.text import number
from flueprint.documents.checks.comparison import (
    Comparison,
    both_twins,
    figures,
    meaning_without,
    shown,
    where,
)
from flueprint.documents.checks.repeats import are_same
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import Span, span


def check_efficiencies(corpus: Corpus) -> Iterator[Comparison]:
    for table in corpus.of_kind("tests") + corpus.of_kind("sizes"):
        tests = grouped(figures(corpus, table), lambda c: (c.line, c.meaning.get("pollutant")))
        for cells in tests.values():
            parts = {_part(cell): cell for cell in cells}
            if (inlet := parts.get("inlet")) and (outlet := parts.get("outlet")):
                yield _compare_streams(inlet, outlet)
                if "efficiency" in parts:
                    yield _compare_efficiency(corpus, parts["efficiency"], inlet, outlet)


def _part(cell: Cell) -> str | None:
    role = cell.meaning.get("role")
    return cell.meaning.get("stream") if role == "factor" else role


def _compare_streams(inlet: Cell, outlet: Cell) -> Comparison:
    fault = None
    if span(outlet, inlet.unit).exceeds(span(inlet)):
        fault = (
            f"{where(outlet)} has more {outlet.meaning.get('pollutant', 'emission')} after the "
            f"control, {shown(outlet)}, than before it, {shown(inlet)}."
        )
    return Comparison("outlet-above-inlet", (outlet, inlet), fault)


def _compare_efficiency(corpus: Corpus, efficiency: Cell, inlet: Cell, outlet: Cell) -> Comparison:
    """The authors may have worked in either unit, so either pair of twins may bear it out."""
    cells = (efficiency, inlet, outlet)
    pairs = zip(both_twins(corpus, inlet), both_twins(corpus, outlet), strict=False)
    if any(_removed(*pair).meets(span(efficiency, "%")) for pair in pairs):
        return Comparison("efficiency", cells, pins=1)
    removed = _removed(inlet, outlet)
    ends = dict.fromkeys(f"{number(end)}%" for end in (removed.low, removed.high))
    fault = (
        f"{where(efficiency)} has an efficiency of {shown(efficiency)}, but {shown(inlet)} in and "
        f"{shown(outlet)} out give {' to '.join(ends)}."
    )
    return Comparison("efficiency", cells, fault, pins=1)


def _removed(inlet: Cell, outlet: Cell) -> Span:
    return (Span.around(1) - span(outlet, inlet.unit) / span(inlet)).scaled(100)


def check_repeated_inlets(corpus: Corpus) -> Iterator[Comparison]:
    """A test sampled at several points of one control train prints its inlet with each."""
    for table in corpus.of_kind("tests"):
        inlets = [cell for cell in figures(corpus, table) if cell.meaning.get("role") == "inlet"]
        for cells in grouped(inlets, lambda cell: meaning_without(cell, "control")).values():
            for cell in cells:
                if earlier := [other for other in cells if _extends(cell, other)]:
                    yield _compare_inlets(cell, earlier)


def _extends(cell: Cell, other: Cell) -> bool:
    return cell.meaning.get("control", "").startswith(f"{other.meaning.get('control')}+")


def _compare_inlets(cell: Cell, earlier: list[Cell]) -> Comparison:
    if same := next((other for other in earlier if are_same(cell, other)), None):
        return Comparison("repeated-inlet", (cell, same), pins=2)
    listed = " and ".join(f"{shown(other)} on line {other.line}" for other in earlier)
    fault = f"{where(cell)} has an inlet of {shown(cell)}, but the same test has {listed}."
    return Comparison("repeated-inlet", (cell, *earlier), fault, pins=1)
