"""The factor library, or one source's part of it."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from flueprint.core.categories import Category, write_categories
from flueprint.core.tables.documents import Finding, Recomputed
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.results.layout import Layout


@dataclass
class Library:
    """Each factor and test with a value has a lineage node of the same identifier, in kg/Mg."""

    references: list[Reference] = field(default_factory=list)
    tests: list[TestResult] = field(default_factory=list)
    factors: list[Factor] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    recomputed: list[Recomputed] = field(default_factory=list)
    lineage: list[Node] = field(default_factory=list)
    categories: dict[str, Category] = field(default_factory=dict)

    def __add__(self, other: "Library") -> "Library":
        return Library(
            self.references + other.references,
            self.tests + other.tests,
            self.factors + other.factors,
            self.findings + other.findings,
            self.recomputed + other.recomputed,
            self.lineage + other.lineage,
            self.categories | other.categories,
        )

    def write(self, build: Layout) -> None:
        numbers = [factor for factor in self.factors if factor.kg_per_Mg is not None]
        gaps = [factor for factor in self.factors if factor.kg_per_Mg is None]
        build.write(Layout.references, self.references)
        build.write(Layout.tests, self.tests)
        build.write(Layout.factors, numbers)
        build.write(Layout.factor_gaps, gaps)
        build.write(Layout.findings, self.findings)
        build.write(Layout.recomputed, self.recomputed)
        build.write(Layout.lineage, _each_once(self.lineage))
        write_categories(build.categories, self.categories)

    @classmethod
    def load(cls, build: Layout) -> "Library":
        return cls(
            build.read(Layout.references),
            build.read(Layout.tests),
            load_factors(build),
            build.read(Layout.findings),
            build.read(Layout.recomputed),
            build.read(Layout.lineage),
        )


def load_factors(build: Layout) -> list[Factor]:
    """The factors with a number, then those printed as negligible or illegible."""
    return build.read(Layout.factors) + build.read(Layout.factor_gaps)


def _each_once(nodes: Iterable[Node]) -> list[Node]:
    """Parts may share steps. Two that differ under one identifier are refused on writing."""
    return sorted(dict.fromkeys(nodes), key=lambda node: node.value_id)
