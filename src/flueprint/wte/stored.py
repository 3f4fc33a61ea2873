"""The process model's tables in a build. Reading them needs none of its equations."""

from dataclasses import dataclass

from flueprint.core.schema import read_table, write_table
from flueprint.core.tables.documents import Finding, Recomputed
from flueprint.core.tables.library import Factor
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.wte import Result
from flueprint.factors.library import Library
from flueprint.results.layout import Layout


@dataclass(frozen=True)
class Modelled:
    library: Library
    results: list[Result]  # of whole plants
    by_component: list[Result]

    def write(self, build: Layout) -> None:
        write_table(build.wte_results, Result, self.results + self.by_component)
        write_table(build.wte_factors, Factor, self.library.factors)
        write_table(build.wte_recomputed, Recomputed, self.library.recomputed)
        write_table(build.wte_findings, Finding, self.library.findings)
        write_table(build.wte_lineage, Node, self.library.lineage)

    @classmethod
    def load(cls, build: Layout) -> "Modelled":
        return cls.of(load_modelled(build), read_table(build.wte_results, Result))

    @classmethod
    def of(cls, library: Library, rows: list[Result]) -> "Modelled":
        whole = [row for row in rows if row.component is None]
        return cls(library, whole, [row for row in rows if row.component is not None])


def load_modelled(build: Layout) -> Library:
    """The model's part of the factor library."""
    return Library(
        factors=read_table(build.wte_factors, Factor),
        findings=read_table(build.wte_findings, Finding),
        recomputed=read_table(build.wte_recomputed, Recomputed),
        lineage=read_table(build.wte_lineage, Node),
    )
