"""Where the files of a build are."""

from dataclasses import dataclass
from pathlib import Path

FORMAT_VERSION = 1


class _File:
    def __init__(self, relative: str) -> None:
        self.relative = relative

    def __get__(self, layout: "Layout", owner: type) -> Path:
        return layout.root / self.relative


@dataclass(frozen=True)
class Layout:
    """The files of one build or release."""

    root: Path

    documents = _File("library/documents.parquet")
    tables = _File("library/tables.parquet")
    cells = _File("library/cells.parquet")
    references = _File("library/references.parquet")
    tests = _File("library/tests.parquet")
    factors = _File("library/factors.parquet")
    factor_gaps = _File("library/factor_gaps.parquet")
    recomputed = _File("library/recomputed.parquet")
    findings = _File("library/findings.parquet")
    lineage = _File("library/lineage.parquet")
    categories = _File("library/categories.yaml")  # absent from a build of version 1
    comparisons = _File("library/stack_test_comparisons.csv")

    wte_results = _File("wte/results.parquet")
    wte_factors = _File("wte/factors.parquet")
    wte_recomputed = _File("wte/recomputed.parquet")
    wte_findings = _File("wte/findings.parquet")
    wte_lineage = _File("wte/lineage.parquet")

    totals = _File("inventory/totals.csv")
    uncertainty = _File("inventory/uncertainty.csv")
    key_sources = _File("inventory/key_sources.csv")
    retests = _File("inventory/retest_priorities.csv")
    spreads = _File("inventory/factor_spreads.csv")

    used_references = _File("audit/references.csv")
    notices = _File("audit/notices.csv")
    gate = _File("audit/gate.json")
    report = _File("audit/report.html")
    manifest = _File("audit/manifest.json")
    diff = _File("audit/diff.csv")  # these two are in releases only
    diff_text = _File("audit/diff.txt")

    def partition(self, part: str, dataset: str) -> Path:
        """One data set's file of a partitioned table."""
        assert part in PARTITIONED, part
        return self.root / "inventory" / part / f"{dataset}.parquet"

    def partitions(self, part: str) -> list[Path]:
        return sorted((self.root / "inventory" / part).glob("*.parquet"))

    def set_aside(self, dataset: str) -> Path:
        """The invalid lines that were skipped; a header alone if there were none."""
        return self.root / "inventory" / "set_aside" / f"{dataset}.csv"

    @property
    def datasets(self) -> list[str]:
        return [path.stem for path in self.partitions("emissions")]

    def prune(self, datasets: list[str]) -> None:
        """Remove the files of data sets that are no longer part of the inventory."""
        stored = [path for part in PARTITIONED for path in self.partitions(part)]
        for path in [*stored, *self.set_aside("*").parent.glob("*.csv")]:
            if path.stem not in datasets:
                path.unlink()


PARTITIONED = ("activity", "lineage", "intake_notices", "choices", "emissions", "contributions")
