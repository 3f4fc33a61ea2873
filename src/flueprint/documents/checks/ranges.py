"""An average inside its own range."""

from collections.abc import Iterator

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell
from flueprint.documents.checks.comparison import (
    Comparison,
    both_twins,
    meaning_without,
    shown,
    where,
)
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import span

Twins = tuple[Cell, ...]  # the legible printings of one figure, the metric first


def check_ranges(corpus: Corpus) -> Iterator[Comparison]:
    for table in corpus.of_kind("factors"):
        cells = [
            cell
            for cell in corpus.select(table.document, table.table)
            if cell.status != "no-data" and not corpus.is_english_twin(cell)
        ]
        factors = grouped(cells, lambda c: (c.line, meaning_without(c, "role", "bound")))
        for parts in factors.values():
            if len(parts) > 1:
                roles = {_role(cell): both_twins(corpus, cell) for cell in parts}
                yield from compare_range(*(roles.get(r, ()) for r in ("average", "low", "high")))


def _role(cell: Cell) -> str | None:
    return cell.meaning.get("bound") or cell.meaning.get("role")


def compare_range(average: Twins, low: Twins, high: Twins) -> Iterator[Comparison]:
    """An end whose twins disagree puts the average outside only if both of them do."""
    if low and high and all(_above(one, other) for one in low for other in high):
        fault = f"{where(low[0])} has a range from {shown(low[0])} down to {shown(high[0])}."
        yield Comparison("range-end", low + high, fault)
    if not average:
        return
    used = average[0]
    for end, name, beyond in (
        (low, "below the low", [_above(cell, used) for cell in low]),
        (high, "above the high", [_above(used, cell) for cell in high]),
    ):
        if end and all(beyond):
            fault = (
                f"{where(used)} has an average of {shown(used)}, {name} end of its range, "
                f"{shown(end[0])}."
            )
            yield Comparison("range", average + end, fault, topic=name.split()[0])


def _above(one: Cell, other: Cell) -> bool:
    return span(one).exceeds(span(other, one.unit))
