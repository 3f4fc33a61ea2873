"""Factors that two documents both print, because one took them from the other."""

from collections.abc import Iterator

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell
from flueprint.core.text import quantity
from flueprint.core.units import FACTOR_UNIT, convertible
from flueprint.documents.checks.comparison import Comparison, figures, shown, where
from flueprint.documents.checks.spec import ChecksFile, Quotation
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import span


def check_quotations(corpus: Corpus, file: ChecksFile) -> Iterator[Comparison]:
    """Cells are paired by meaning, so the check holds when either table is edited or absent."""
    for quotation in file.checks.quotations:
        yield from _pairs(corpus, file.document, quotation)


def _pairs(corpus: Corpus, document: str, quotation: Quotation) -> Iterator[Comparison]:
    def subject(cell: Cell) -> tuple[str | None, ...]:
        return tuple(map(cell.meaning.get, quotation.match))

    ours = grouped(_factors(corpus, document, quotation.ours), subject)
    for theirs in _factors(corpus, quotation.document, quotation.theirs):
        for cell in ours.get(subject(theirs), ()):
            yield _compare(theirs, cell)


def _factors(corpus: Corpus, document: str, meaning: dict[str, str]) -> list[Cell]:
    wanted = (meaning | {"role": "average"}).items()
    return [
        cell
        for table in corpus.of_kind("factors")
        if table.document == document
        for cell in figures(corpus, table)
        if wanted <= cell.meaning.items() and convertible(cell.unit, FACTOR_UNIT)
    ]


def _compare(theirs: Cell, ours: Cell) -> Comparison:
    converted = span(ours, theirs.unit)
    fault = None
    if not span(theirs).meets(converted):
        fault = (
            f"{where(theirs)} has {shown(theirs)}, but {ours.document} {where(ours)} has "
            f"{quantity(converted.middle, theirs.unit)}."
        )
    return Comparison("quotation", (theirs, ours), fault, pins=2, topic=ours.document)
