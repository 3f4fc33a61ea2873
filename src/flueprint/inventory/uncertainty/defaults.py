"""The spread of a factor that has none of its own, estimated from the library's tests."""

import math
import statistics
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from flueprint.core.errors import InputError
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.vocabulary import RATINGS, Rating
from flueprint.factors.derivation import POOLED
from flueprint.inventory.uncertainty.lognormal import logs, squares

_LETTERS = RATINGS[: RATINGS.index("U")]


@dataclass(frozen=True)
class Sample:
    """A derived factor with the tests that it is the mean of."""

    factor: Factor
    tests: tuple[TestResult, ...]


@dataclass(frozen=True)
class Default:
    scatter: float  # the standard deviation of ln(result) within a class
    plants: int  # how many a factor of this rating has usually been tested at
    ratings: tuple[Rating, ...]  # whose tests gave the scatter
    freedom: int


@dataclass(frozen=True)
class _Pool:
    ratings: tuple[Rating, ...]
    squares: float
    freedom: int

    @property
    def scatter(self) -> float:
        return math.sqrt(self.squares / self.freedom)

    def __add__(self, other: "_Pool") -> "_Pool":
        return _Pool(
            self.ratings + other.ratings, self.squares + other.squares, self.freedom + other.freedom
        )


def library_samples(factors: Iterable[Factor], tests: Mapping[str, TestResult]) -> list[Sample]:
    """The documents' means of tests. Reports and a user's own tests do not move the defaults."""
    return [
        Sample(factor, tuple(tests[test_id] for test_id in factor.test_ids))
        for factor in factors
        if factor.origin == "derived" and factor.test_ids and POOLED not in factor.flags
        if not tests[factor.test_ids[0]].is_report
    ]


def rating_defaults(samples: Sequence[Sample]) -> dict[Rating, Default]:
    """A default for every rating, none narrower than that of a better one. Unrated counts as E."""
    by_rating = {r: [each for each in samples if each.factor.rating == r] for r in _LETTERS}
    pools = _rising([pool for r, own in by_rating.items() if (pool := _pool(r, own)).freedom])
    if not pools:
        raise InputError(
            "The default spreads are estimated from the library's tests, but no factor has two. "
            "Restore raw/ap42-sludge, or add a document with test results."
        )
    pool_of = {rating: pool for pool in pools for rating in pool.ratings}
    usual = (
        statistics.median_low(s.factor.n_facilities or 1 for s in by_rating[r]) for r in pool_of
    )
    plants = dict(zip(pool_of, accumulate(usual, min), strict=True))
    defaults = {}
    for rating in RATINGS:  # a rating without tests uses the next worse, else the worst
        like = next((known for known in pool_of if known >= rating), max(pool_of))
        pool = pool_of[like]
        defaults[rating] = Default(pool.scatter, plants[like], pool.ratings, pool.freedom)
    return defaults


def _pool(rating: Rating, samples: Iterable[Sample]) -> _Pool:
    classes = [found for each in samples if (found := logs(t.kg_per_Mg for t in each.tests))]
    return _Pool((rating,), math.fsum(map(squares, classes)), sum(len(c) - 1 for c in classes))


def _rising(pools: Iterable[_Pool]) -> list[_Pool]:
    """Neighbouring ratings are pooled wherever the worse one would have less scatter."""
    merged: list[_Pool] = []
    for pool in pools:
        while merged and merged[-1].scatter > pool.scatter:
            pool = merged.pop() + pool
        merged.append(pool)
    return merged
