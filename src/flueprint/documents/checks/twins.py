"""A metric figure against its English twin."""

from collections.abc import Iterator
from itertools import pairwise

from flueprint.core.tables.documents import Cell
from flueprint.core.text import quantity
from flueprint.core.units import convertible
from flueprint.documents.checks.comparison import Comparison, shown, where
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import span

_NO_NUMBER = {"no-data", "negligible", "not-detected"}  # as printed, rather than lost to OCR


def check_twins(corpus: Corpus) -> Iterator[Comparison]:
    for metric, english in twin_pairs(corpus):
        if metric.value is not None and english.value is not None:
            yield Comparison("twin", (metric, english), _fault(metric, english), pins=2)
        elif metric.value != english.value and {metric.status, english.status} & _NO_NUMBER:
            fault = f'{where(metric)} has "{metric.reading}", but its twin "{english.reading}".'
            yield Comparison("twin", (metric, english), fault)


def twin_pairs(corpus: Corpus) -> Iterator[tuple[Cell, Cell]]:
    """Twins side by side, in twin tables, in the prose, or on two rows that differ only in unit."""
    for cell in corpus.cells.values():
        if english := corpus.english_twin(cell):
            yield cell, english
        elif cell.key.endswith("-metric") and cell.cell_id.removesuffix("-metric") in corpus.cells:
            yield cell, corpus.cells[cell.cell_id.removesuffix("-metric")]
    for table in corpus.of_kind("data"):
        if table.table != "prose":
            for upper, lower in pairwise(corpus.select(table.document, table.table)):
                if _are_twin_rows(upper, lower):
                    yield upper, lower


def _are_twin_rows(upper: Cell, lower: Cell) -> bool:
    is_same_figure = (upper.key, upper.meaning) == (lower.key, lower.meaning)
    return is_same_figure and upper.unit != lower.unit and convertible(upper.unit, lower.unit)


def _fault(metric: Cell, english: Cell) -> str | None:
    twin = "its twin" if english.table == metric.table else f"its twin in Table {english.table}"
    if not convertible(english.unit, metric.unit):
        outcome = "is another kind of quantity"
    elif (converted := span(english, metric.unit)).meets(span(metric)):
        return None
    else:
        outcome = f"is {quantity(converted.middle, metric.unit)}"
    return f"{where(metric)} has {shown(metric)}, but {twin}, {shown(english)}, {outcome}."
