"""A row's references and data ratings against what the document says of them."""

from collections.abc import Iterator

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell, PrintedTable
from flueprint.documents.checks.comparison import Comparison, Kind, figures
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import Assessments, cited_numbers, sources_of

Fault = tuple[Kind, str, str]  # its kind, the reference, and what the rows do


def check_citations(corpus: Corpus) -> Iterator[Comparison]:
    """One finding for all the rows of a table that have the same fault."""
    for document in corpus.documents:
        assessments = Assessments(corpus, document)
        for table in corpus.tables.values():
            if table.document == document and table.kind in ("tests", "sizes", "factors"):
                yield from _check_table(corpus, table, assessments)


def _check_table(
    corpus: Corpus, table: PrintedTable, assessments: Assessments
) -> Iterator[Comparison]:
    find_faults = _factor_faults if table.kind == "factors" else _test_faults
    found = (
        (fault, cell)
        for cell in figures(corpus, table)
        for fault in find_faults(cell, table, assessments)
    )
    for (kind, reference, what), pairs in grouped(found, lambda pair: pair[0]).items():
        cells = tuple(cell for _, cell in pairs)
        lines = list(dict.fromkeys(str(cell.line) for cell in cells))
        place = f"line{'s' if len(lines) > 1 else ''} {', '.join(lines)}"
        yield Comparison(kind, cells, f"Table {table.table} ({place}) {what}.", topic=reference)


def _factor_faults(cell: Cell, table: PrintedTable, assessments: Assessments) -> Iterator[Fault]:
    if assessments.numbers:  # an excerpt may lack the list
        for number in cited_numbers(cell.meaning.get("references", "")):
            if number not in assessments.numbers:
                yield _unlisted(number)


def _test_faults(cell: Cell, table: PrintedTable, assessments: Assessments) -> Iterator[Fault]:
    stream = cell.meaning.get("stream") or cell.meaning.get("role", "")
    if stream not in ("inlet", "outlet"):
        return
    sources = sources_of(cell)
    if not sources:
        yield "unknown-reference", "", "has a result whose reference is not shown"
    for source in sources:
        if source.number not in assessments.numbers:
            yield _unlisted(source.name)
            continue
        pollutant = cell.meaning.get("pollutant", "")
        assessment = assessments.of(source, stream, pollutant, sizes=table.kind == "sizes")
        rating = source.rating(stream)
        if assessment.rejection:
            cites = "cites" if len(sources) == 1 else "may cite"
            what = f"{cites} reference {source.name}, whose data are rejected ({assessment.where})"
            yield "rejected-reference", source.name, what
        elif rating and assessment.ratings and rating not in assessment.ratings:
            what = (
                f"rates reference {source.name} {rating}, but {assessment.where} rates it "
                f"{' or '.join(assessment.ratings)}"
            )
            yield "rating", source.name, what


def _unlisted(name: str) -> Fault:
    return "unknown-reference", name, f"cites reference {name}, which the document does not list"
