"""Every cross-check, run over the documents."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from flueprint.core.tables.documents import Finding
from flueprint.documents.checks.citations import check_citations
from flueprint.documents.checks.comparison import Comparison, Kind, finding_rows, shown
from flueprint.documents.checks.formulas import check_formulas
from flueprint.documents.checks.plausibility import check_plausibility
from flueprint.documents.checks.quotations import check_quotations
from flueprint.documents.checks.ranges import check_ranges
from flueprint.documents.checks.repeats import check_duplicates, check_repeated_tables
from flueprint.documents.checks.sizes import check_distributions, check_size_classes
from flueprint.documents.checks.spec import ChecksFile, read_checks
from flueprint.documents.checks.streams import check_efficiencies, check_repeated_inlets
from flueprint.documents.checks.tallies import check_group_counts, check_tallies
from flueprint.documents.checks.twins import check_twins
from flueprint.documents.corpus import Corpus
from flueprint.documents.errata import uncorrected

_CHECKS = (
    check_twins,
    check_repeated_tables,
    check_duplicates,
    check_efficiencies,
    check_repeated_inlets,
    check_ranges,
    check_size_classes,
    check_distributions,
    check_plausibility,
    check_group_counts,
    check_citations,
)
BLOCKING: tuple[Kind, ...] = ("twin", "range", "implausible", "repeat", "size-order")


def cross_check(corpus: Corpus, raw: Path) -> list[Finding]:
    """What disagrees now is `open`; what disagreed only before the errata is `corrected`."""
    files = read_checks(corpus, raw)
    still_open = _faults(corpus, files)
    cells = map(uncorrected, corpus.cells.values())
    as_printed = _faults(Corpus(corpus.documents.values(), corpus.tables.values(), cells), files)
    findings = []
    for finding_id, found in (as_printed | still_open).items():
        if finding_id in still_open:
            findings += finding_rows(finding_id, found.kind, found.cells, str(found.fault))
        else:
            message = f"{found.fault}{_corrections(corpus, found)}"
            findings += finding_rows(finding_id, found.kind, found.cells, message, "corrected")
    return findings


def conflicts(findings: Iterable[Finding]) -> dict[str, str]:
    """The message of the open finding that blocks each cell from use as a factor, by cell.

    Twins that disagree on an end of a range name only that end, so they do not block the average.
    """
    blocked: dict[str, str] = {}
    for finding in findings:
        if finding.status == "open" and finding.kind in BLOCKING:
            blocked.setdefault(finding.cell_id, finding.message)
    return blocked


def checked_cells(corpus: Corpus, raw: Path) -> set[str]:
    """The cells that some check compares with an independent figure. Bounds do not count."""
    found = comparisons(corpus, read_checks(corpus, raw))
    return {cell.cell_id for comparison in found for cell in comparison.checked()}


def comparisons(corpus: Corpus, files: list[ChecksFile]) -> Iterator[Comparison]:
    for check in _CHECKS:
        yield from check(corpus)
    for file in files:
        yield from check_formulas(corpus, file)
        yield from check_tallies(corpus, file)
        yield from check_quotations(corpus, file)


def _faults(corpus: Corpus, files: list[ChecksFile]) -> dict[str, Comparison]:
    return {found.finding_id: found for found in comparisons(corpus, files) if found.fault}


def _corrections(corpus: Corpus, comparison: Comparison) -> str:
    now = ((cell, corpus.cells[cell.cell_id]) for cell in comparison.cells)
    return "".join(
        f" An erratum reads {shown(printed)} as {shown(cell)}."
        for printed, cell in now
        if cell.status == "corrected"
    )
