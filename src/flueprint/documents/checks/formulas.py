"""Repeats, ranges, sums and products that a document's `checks.yaml` lists."""

from collections.abc import Iterator
from functools import reduce
from operator import mul

from flueprint.core.tables.documents import Cell
from flueprint.core.text import quantity
from flueprint.core.units import conversion, product
from flueprint.documents.checks.comparison import Comparison, shown, where
from flueprint.documents.checks.ranges import compare_range
from flueprint.documents.checks.repeats import compare_repeat
from flueprint.documents.checks.spec import ChecksFile
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import Span, span


def check_formulas(corpus: Corpus, file: ChecksFile) -> Iterator[Comparison]:
    checks = file.checks
    for i, pair in enumerate(checks.same):
        if cells := file.cells(corpus, ("same", i), *pair):
            yield compare_repeat(cells[0], cells[1])
    for i, ends in enumerate(checks.ranges):
        if cells := file.cells(corpus, ("ranges", i), ends.cell, ends.low, ends.high):
            file.require_unit(("ranges", i), cells[0].unit, *cells)
            yield from compare_range(*((cell,) for cell in cells))
    for i, formula in enumerate(checks.sums):
        if cells := file.cells(corpus, ("sums", i), formula.cell, *formula.of):
            file.require_unit(("sums", i), cells[0].unit, *cells)
            total = Span.total(_amount(cell, cells[0].unit) for cell in cells[1:])
            yield _compare(cells, total, " + ", "sum")
    for i, formula in enumerate(checks.products):
        if cells := file.cells(corpus, ("products", i), formula.cell, *formula.of):
            unit = reduce(product, (cell.unit for cell in cells[1:]))
            file.require_unit(("products", i), unit, cells[0])
            result = reduce(mul, (_amount(cell, cell.unit) for cell in cells[1:]))
            yield _compare(cells, result.scaled(conversion(unit, cells[0].unit)), " x ", "product")


def _amount(cell: Cell, unit: str) -> Span:
    """A whole number with no unit is a count, which is exact."""
    if cell.value is not None and not cell.unit and not unit and cell.reading.isdecimal():
        return Span.around(cell.value)
    return span(cell, unit)


def _compare(cells: tuple[Cell, ...], result: Span, sign: str, topic: str) -> Comparison:
    stated, *operands = cells
    fault = None
    if not result.meets(_amount(stated, stated.unit)):
        fault = (
            f"{where(stated)} is {shown(stated)}, but {sign.join(map(shown, operands))} is "
            f"{quantity(result.middle, stated.unit)}."
        )
    return Comparison("arithmetic", cells, fault, pins=len(cells), topic=topic)
