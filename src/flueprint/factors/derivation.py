"""Factors as the arithmetic mean of accepted tests."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from flueprint.core.config import RatingCounts
from flueprint.core.lineage import mean, record, stored
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.text import count, slug
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN
from flueprint.documents.corpus import Corpus
from flueprint.documents.rules import Pooling
from flueprint.documents.sources import document_reference_id
from flueprint.factors.library import Library
from flueprint.factors.rating import count_facilities, rate

POOLED = "pooled"  # the flag of a factor that a user's tests have joined
OWN_POOL = "stack-tests"  # its source, where no document prints tests of the category


class FactorClass(NamedTuple):
    """What one derived factor is for."""

    source: str
    category: str
    technology: str
    control: str
    pollutant: str


def class_of(row: Factor | TestResult, source: str, corpus: Corpus) -> FactorClass:
    """Pollutants that no control removes have one class for all controls."""
    pooled = _pooling(corpus, source, row.pollutant)
    control = NO_CONTROL if pooled else row.control
    return FactorClass(source, row.category, row.technology, control, row.pollutant)


def derive_factors(tests: Iterable[TestResult], corpus: Corpus, counts: RatingCounts) -> Library:
    """One factor for each class with an accepted test."""
    return _average(by_class(tests, corpus), "derived", corpus, counts)


def pool_factors(
    tests: Sequence[TestResult], own: Iterable[TestResult], corpus: Corpus, counts: RatingCounts
) -> Library:
    """The factors of the classes that a user's accepted tests join."""
    printed = by_class(tests, corpus)
    pools = {test.category: test.document for test in reversed(tests)}
    classes: dict[FactorClass, list[TestResult]] = {}
    for test in own:
        if test.decision == "accepted" and UNKNOWN not in (
            test.category,
            test.technology,
            test.control,
        ):
            key = class_of(test, pools.get(test.category, OWN_POOL), corpus)
            classes.setdefault(key, list(printed.get(key, []))).append(test)
    library = _average(classes, POOLED, corpus, counts)
    library.factors = [replace(factor, flags=(POOLED,)) for factor in library.factors]
    return library


def by_class(tests: Iterable[TestResult], corpus: Corpus) -> dict[FactorClass, list[TestResult]]:
    classes: dict[FactorClass, list[TestResult]] = {}
    for test in tests:
        classes.setdefault(class_of(test, test.document, corpus), []).append(test)
    return classes


def _average(
    classes: dict[FactorClass, list[TestResult]], kind: str, corpus: Corpus, counts: RatingCounts
) -> Library:
    factors, values = [], []
    for key, members in classes.items():
        if accepted := [test for test in members if test.decision == "accepted"]:
            name = (
                f"factor:{key.source}/{kind}/{key.technology}/{key.control}/{slug(key.pollutant)}"
            )
            results = [stored(test.test_id, test.kg_per_Mg, FACTOR_UNIT) for test in accepted]
            values.append(mean(results).named(name, f"Mean of {count(len(accepted), 'test')}"))
            factors.append(_factor(name, float(values[-1]), key, members, corpus, counts))
    return Library(factors=factors, lineage=record(values))


def _pooling(corpus: Corpus, source: str, pollutant: str) -> Pooling | None:
    pooling = corpus.rules(source).pooling
    return pooling if pooling and pollutant in pooling.pollutants else None


def _factor(
    name: str,
    kg_per_Mg: float,
    key: FactorClass,
    members: list[TestResult],
    corpus: Corpus,
    counts: RatingCounts,
) -> Factor:
    accepted = [test for test in members if test.decision == "accepted"]
    rating, reason = rate(accepted, counts)
    document = corpus.documents.get(key.source)
    pooling = _pooling(corpus, key.source, key.pollutant)
    cited = [each for test in accepted for each in test.candidates or [test.reference_id] if each]
    own = [document_reference_id(key.source)] if document else []
    return Factor(
        factor_id=name,
        document=key.source,
        origin="derived",
        category=key.category,
        technology=key.technology,
        control=key.control,
        pollutant=key.pollutant,
        kg_per_Mg=kg_per_Mg,
        basis=accepted[0].basis,
        rating=rating,
        rating_reason=reason,
        n_tests=len(accepted),
        source=key.source,
        reference_ids=tuple(dict.fromkeys(own + cited)),
        test_ids=tuple(test.test_id for test in accepted),
        left_out_test_ids=tuple(test.test_id for test in members if test.decision != "accepted"),
        n_facilities=count_facilities(accepted),
        region=document.region if document else None,
        year=document.year if document else None,
        notes=(pooling.reason,) if pooling else (),
    )
