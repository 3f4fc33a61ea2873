"""The whole library, from the documents and the user's own factors and tests."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from flueprint.core.categories import use_categories
from flueprint.core.config import Config, FactorImport, RatingCounts
from flueprint.core.schema import write_table
from flueprint.core.tables.stack_tests import Comparison as StackTestComparison
from flueprint.documents.checks.run import conflicts, cross_check
from flueprint.documents.corpus import Corpus
from flueprint.factors.comparison import Comparison
from flueprint.factors.derivation import derive_factors, pool_factors
from flueprint.factors.families import family_factors
from flueprint.factors.greenhouse.build import greenhouse_factors
from flueprint.factors.library import Library
from flueprint.factors.limits import refuse_impossible
from flueprint.factors.measured.compare import compare
from flueprint.factors.methods.conversion_tables import recompute_conversion_tables
from flueprint.factors.published import published_factors
from flueprint.factors.references import screen_references
from flueprint.factors.reported.bundled import heat_input_findings, us_fleet_factors
from flueprint.factors.rivals import interval_findings, rival_findings
from flueprint.factors.screening import screen_tests
from flueprint.factors.sizes import size_factors
from flueprint.results.layout import Layout


def build_library(corpus: Corpus, raw: Path, config: Config, modelled: Library) -> Library:
    with use_categories(config.categories) as categories:
        return _assemble(corpus, raw, config, modelled) + Library(categories=categories)


def _assemble(corpus: Corpus, raw: Path, config: Config, modelled: Library) -> Library:
    rating, stack_tests = config.rating, config.stack_tests
    library = bundled_library(corpus, raw, rating)
    printed_tests = [test for test in library.tests if not test.is_report]
    library += modelled + _imported(config.imports, corpus, config.selection.region)
    if stack_tests.files:
        from flueprint.factors.measured.build import measure  # the file reader is slow to load

        measured = measure(stack_tests, corpus, rating)
        library += measured
        if stack_tests.pool:
            library += pool_factors(printed_tests, measured.tests, corpus, rating)
    refuse_impossible(library, corpus)
    library.findings += rival_findings(library.factors, corpus)
    library += greenhouse_factors(library.factors, corpus, config)
    library += family_factors(library.factors, corpus)
    return library + size_factors(library.factors, corpus, config.size_cuts_um, rating)


def write_library(library: Library, corpus: Corpus, build: Layout) -> None:
    """The library's tables, and how the user's own tests compare with it."""
    library.write(build)
    with use_categories(library.categories):
        write_table(build.comparisons, StackTestComparison, compare(library, corpus))


def bundled_library(corpus: Corpus, raw: Path, rating: RatingCounts) -> Library:
    """What the documents give: screened tests and reports, and published and derived factors."""
    findings = cross_check(corpus, raw)
    published = published_factors(corpus, conflicts(findings))
    findings += heat_input_findings(corpus, published.factors)
    screened = screen_tests(corpus)
    derived = derive_factors(screened.tests, corpus, rating)
    comparison = Comparison(screened.tests, derived.factors, corpus)
    return (
        Library(references=screen_references(corpus), findings=findings)
        + Library(factors=comparison.link(published.factors))
        + Library(lineage=published.lineage + derived.lineage)
        + screened
        + comparison.verdicts(published.factors)
        + recompute_conversion_tables(corpus)
        + us_fleet_factors(corpus)
    )


def _imported(imports: Sequence[FactorImport], corpus: Corpus, region: str) -> Library:
    if not imports:
        return Library()
    from flueprint.factors.imported.build import import_factors  # the file reader is slow to load

    library = import_factors(imports, corpus, region)
    findings = interval_findings(library.factors)
    blocked = conflicts(findings)
    library.findings += findings
    library.factors = [
        replace(
            factor, conflict=next(filter(None, map(blocked.get, factor.cell_ids)), factor.conflict)
        )
        for factor in library.factors
    ]
    return library
