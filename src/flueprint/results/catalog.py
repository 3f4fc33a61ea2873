"""Which file of a build holds which declared table."""

from dataclasses import dataclass
from pathlib import Path

from flueprint.core.tables.changes import Change
from flueprint.core.tables.documents import Cell, Document, Finding, PrintedTable, Recomputed
from flueprint.core.tables.inventory import (
    Activity,
    Choice,
    Contribution,
    Emission,
    Notice,
    Total,
    UsedReference,
)
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.stack_tests import Comparison
from flueprint.core.tables.uncertainty import Interval, KeySource, Retest, Spread
from flueprint.core.tables.wte import Result
from flueprint.results.layout import Layout

_BUILD = Layout(Path())
_DATASET = "<dataset>"


@dataclass(frozen=True)
class TableFile:
    path: Path  # from the build's folder; one that ends in `<dataset>.parquet` is one per data set
    row_type: type
    remark: str = ""  # what tells it from another file of the same declaration
    is_of_releases: bool = False  # only a release that has one before it holds the file

    @property
    def is_per_dataset(self) -> bool:
        return self.path.stem == _DATASET

    @property
    def description(self) -> str:
        summary = (self.row_type.__doc__ or "").partition("\n")[0]
        return f"{summary} {self.remark}".strip()

    def paths(self, datasets: list[str]) -> list[Path]:
        if not self.is_per_dataset:
            return [self.path]
        return [self.path.with_stem(dataset) for dataset in datasets]


def _per_dataset(part: str, row_type: type, remark: str = "") -> TableFile:
    return TableFile(_BUILD.partition(part, _DATASET), row_type, remark)


_MODEL = "Those of the process model."
CATALOG = (
    TableFile(_BUILD.totals, Total),
    _per_dataset("emissions", Emission),
    _per_dataset("activity", Activity),
    _per_dataset("choices", Choice),
    _per_dataset("contributions", Contribution),
    _per_dataset("lineage", Node, "Those behind the activity's amounts."),
    _per_dataset("intake_notices", Notice, "Those from reading its file."),
    TableFile(_BUILD.uncertainty, Interval),
    TableFile(_BUILD.spreads, Spread),
    TableFile(_BUILD.key_sources, KeySource),
    TableFile(_BUILD.retests, Retest),
    TableFile(_BUILD.used_references, UsedReference),
    TableFile(_BUILD.notices, Notice),
    TableFile(_BUILD.diff, Change, "Since the release before.", is_of_releases=True),
    TableFile(_BUILD.documents, Document),
    TableFile(_BUILD.tables, PrintedTable),
    TableFile(_BUILD.cells, Cell),
    TableFile(_BUILD.references, Reference),
    TableFile(_BUILD.tests, TestResult),
    TableFile(_BUILD.factors, Factor),
    TableFile(_BUILD.factor_gaps, Factor, "Those printed without a usable number."),
    TableFile(_BUILD.recomputed, Recomputed),
    TableFile(_BUILD.findings, Finding),
    TableFile(_BUILD.lineage, Node),
    TableFile(_BUILD.comparisons, Comparison),
    TableFile(_BUILD.wte_results, Result),
    TableFile(_BUILD.wte_factors, Factor, _MODEL),
    TableFile(_BUILD.wte_recomputed, Recomputed, _MODEL),
    TableFile(_BUILD.wte_findings, Finding, _MODEL),
    TableFile(_BUILD.wte_lineage, Node, _MODEL),
)
