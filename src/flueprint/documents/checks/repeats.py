"""A table against its repeat elsewhere in the document, and a class against its own repeat."""

from collections.abc import Iterator
from itertools import zip_longest

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell, PrintedTable
from flueprint.core.units import convertible
from flueprint.documents.checks.comparison import Comparison, figures, meaning_without, shown, where
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import span

_PLANT_FIELDS = ("technology", "control", "heat_recovery")


def check_repeated_tables(corpus: Corpus) -> Iterator[Comparison]:
    for table in corpus.tables.values():
        if original := corpus.tables.get((table.document, table.repeats or "")):
            yield from _compare_tables(corpus, original, table)


def compare_repeat(first: Cell, second: Cell, exact: bool = False) -> Comparison:
    """Two printings of one figure. Counts, years and nominal sizes are `exact`."""
    fault = None
    if not (first.value == second.value if exact else are_same(first, second)):
        fault = f"{where(first)} has {shown(first)}, but {where(second)} has {shown(second)}."
    return Comparison("repeat", (first, second), fault, pins=2)


def are_same(first: Cell, second: Cell) -> bool:
    """Whether one number can have given both. Neighbours such as 13 and 14 only touch."""
    return convertible(first.unit, second.unit) and span(first).overlaps(span(second, first.unit))


def _compare_tables(
    corpus: Corpus, original: PrintedTable, repeat: PrintedTable
) -> Iterator[Comparison]:
    def name(row: list[Cell]) -> tuple[str | None, ...]:
        return tuple(row[0].meaning.get(field) for field in repeat.match)

    firsts, seconds = grouped(corpus.rows(original), name), grouped(corpus.rows(repeat), name)
    for key in firsts | seconds:
        for first, second in zip_longest(firsts.get(key, []), seconds.get(key, [])):
            if first and second:
                yield from _compare_rows(first, second, original.kind == "plants")
            else:
                row, other = (first, repeat) if first else (second, original)
                fault = f"{where(row[0])} has no match in Table {other.table}."
                yield Comparison("repeat", tuple(row), fault, topic="row")


def _compare_rows(first: list[Cell], second: list[Cell], is_plant: bool) -> Iterator[Comparison]:
    repeated = {cell.key: cell for cell in second}
    for cell in first:
        other = repeated.get(cell.key)
        if other is None:
            continue
        if cell.value is not None and other.value is not None:
            yield compare_repeat(cell, other, exact=is_plant)
        elif "no-data" in (cell.status, other.status) and cell.value != other.value:
            fault = f"{where(cell)} has {cell.reading}, but {where(other)} has {other.reading}."
            yield Comparison("repeat", (cell, other), fault)
    if is_plant:
        yield from _compare_descriptions(first[0], second[0])


def _compare_descriptions(first: Cell, second: Cell) -> Iterator[Comparison]:
    for field in _PLANT_FIELDS:
        one, other = first.meaning.get(field), second.meaning.get(field)
        if one and other and one.casefold() != other.casefold():
            fault = f'{where(first)} gives {field} "{one}", but {where(second)} gives "{other}".'
            yield Comparison("repeat", (first, second), fault, topic=field)


def check_duplicates(corpus: Corpus) -> Iterator[Comparison]:
    """One class, from one source, printed twice in a table of factors."""
    for table in corpus.of_kind("factors"):
        classes = grouped(figures(corpus, table), lambda c: (c.key, meaning_without(c, "rating")))
        for first, *others in classes.values():
            if others:
                listed = " and ".join(f"line {c.line} has {shown(c)}" for c in others)
                fault = f"{where(first)} has {shown(first)}, and {listed} for the same class."
                yield Comparison("duplicate", (first, *others), fault)
