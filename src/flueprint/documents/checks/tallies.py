"""Counts and totals that headings and prose state, against the tables of plants."""

from collections.abc import Iterator
from itertools import groupby

from flueprint.core.tables.documents import Cell
from flueprint.core.text import count, quantity
from flueprint.core.units import conversion
from flueprint.core.vocabulary import family_of
from flueprint.documents.checks.comparison import Comparison, shown, where
from flueprint.documents.checks.spec import ChecksFile, Measure, Tally
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import half_step

Row = list[Cell]
_VERBS = {"sum": "add up to", "least": "go down to", "most": "go up to"}


def check_group_counts(corpus: Corpus) -> Iterator[Comparison]:
    """The count in a heading against the plants listed under it."""
    for table in corpus.of_kind("plants"):
        rows = [row for row in corpus.rows(table) if "group_count" in row[0].meaning]
        for (heading, stated), group in groupby(rows, _heading):
            cells = tuple(row[0] for row in group)
            if stated != str(len(cells)):
                fault = (
                    f'Table {table.table} counts {stated} plants under "{heading}", but lists '
                    f"{len(cells)}."
                )
                yield Comparison("count", cells, fault, topic="group")


def _heading(row: Row) -> tuple[str, str]:
    return row[0].row.split(" / ")[0], row[0].meaning["group_count"]


def check_tallies(corpus: Corpus, file: ChecksFile) -> Iterator[Comparison]:
    for i, tally in enumerate(file.checks.tallies):
        table = file.plants(corpus, ("tallies", i), tally.table)
        for stated in file.cells(corpus, ("tallies", i), tally.cell):
            rows = [row for row in corpus.rows(table) if _is_chosen(row[0], tally.where)]
            amounts = [found for row in rows if (found := _measure(row, tally.of))]
            if amounts:
                file.require_unit(("tallies", i), amounts[0][1].unit, stated)
            yield _compare(stated, tally, amounts)


def _is_chosen(cell: Cell, wanted: dict[str, str]) -> bool:
    """Each field must have one of its space-separated values; a technology's family will do."""
    return all(
        not {found := cell.meaning.get(field, ""), family_of(found)}.isdisjoint(values.split())
        for field, values in wanted.items()
    )


def _measure(row: Row, measure: Measure) -> tuple[float, Cell] | None:
    """A plant's amount and the cell that shows it. An unknown number of units counts as one."""
    if measure == "plants":
        return 1, row[0]
    known = {c.meaning.get("role"): (c.value, c) for c in row if c.value is not None}
    size = known.get("unit-capacity")
    if size and "plant-total" in size[1].flags:
        known["plant-capacity"] = known.pop("unit-capacity")
    elif size:
        units = known["combustors"][0] if "combustors" in known else 1
        known.setdefault("plant-capacity", (units * size[0], size[1]))
    return known.get(measure)


def _compare(stated: Cell, tally: Tally, amounts: list[tuple[float, Cell]]) -> Comparison:
    """The rows are exact, as the authors added up these same figures."""
    assert stated.value is not None
    if tally.take != "sum" and amounts:
        amounts = [(min if tally.take == "least" else max)(amounts, key=lambda found: found[0])]
    result = sum(value * conversion(cell.unit, stated.unit) for value, cell in amounts)
    slack = half_step(stated) if stated.unit else 0
    is_short, is_over = result < stated.value - slack, result > stated.value + slack
    fault = None
    if is_short or (is_over and not tally.at_least):
        if tally.of == "plants":
            found = f"Table {tally.table} lists {count(len(amounts), 'plant')}"
        else:
            total = quantity(result, stated.unit) if stated.unit else f"{result:g}"
            found = f"the plants of Table {tally.table} {_VERBS[tally.take]} {total}"
        fault = f"{where(stated)} is {shown(stated)}, but {found}."
    cells = (stated, *(cell for _, cell in amounts))
    return Comparison("count", cells, fault, pins=0 if tally.at_least else 1)
