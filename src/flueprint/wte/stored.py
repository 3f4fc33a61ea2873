"""The process model's tables in a build. Reading them needs none of its equations."""

from dataclasses import dataclass

from flueprint.core.tables.wte import Result
from flueprint.factors.library import Library
from flueprint.results.layout import Layout


@dataclass(frozen=True)
class Modelled:
    library: Library
    results: list[Result]  # of whole plants
    by_component: list[Result]

    def write(self, build: Layout) -> None:
        build.write(Layout.wte_results, self.results + self.by_component)
        build.write(Layout.wte_factors, self.library.factors)
        build.write(Layout.wte_recomputed, self.library.recomputed)
        build.write(Layout.wte_findings, self.library.findings)
        build.write(Layout.wte_lineage, self.library.lineage)

    @classmethod
    def of(cls, library: Library, rows: list[Result]) -> "Modelled":
        whole = [row for row in rows if row.component is None]
        return cls(library, whole, [row for row in rows if row.component is not None])


def load_modelled(build: Layout) -> Library:
    """The model's part of the factor library."""
    return Library(
        factors=build.read(Layout.wte_factors),
        findings=build.read(Layout.wte_findings),
        recomputed=build.read(Layout.wte_recomputed),
        lineage=build.read(Layout.wte_lineage),
    )
