"""The four kinds of evidence on a factor's spread, and the default where there is none."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.tables.uncertainty import SpreadMethod
from flueprint.core.text import count, number
from flueprint.factors.rating import count_facilities
from flueprint.inventory.uncertainty.defaults import Default
from flueprint.inventory.uncertainty.lognormal import (
    WIDEST,
    Z,
    deviation,
    expected_range,
    logs,
    student_t,
)


@dataclass(frozen=True)
class Width:
    """Two standard deviations of ln(factor), and where they came from."""

    mean: float  # the error of the factor itself, which all plants that use it share
    scatter: float  # each plant's own departure from the mean
    method: SpreadMethod
    reason: str
    observations: int | None = None

    @property
    def one_plant(self) -> float:
        return math.hypot(self.mean, self.scatter)


def from_tests(tests: Sequence[TestResult], min_tests: int) -> Width | None:
    """Tests of one plant do not show how plants differ, and count once towards the mean."""
    results, plants = logs(test.kg_per_Mg for test in tests), count_facilities(tests)
    if len(results) < min_tests or plants < 2 or not deviation(results):
        return None
    scatter, remark = _limited(deviation(results))
    reason = f"From the scatter of its {len(results)} tests at {plants} plants.{remark}"
    mean = _error_of_mean(scatter, len(results), plants)
    return Width(mean, scatter, "tests", reason, len(results))


def from_runs(runs: Sequence[float | None], default: Default) -> Width | None:
    """A plant's own factor has no other plants to differ from."""
    results = logs(runs)
    if len(results) < 2 or not deviation(results):
        return None
    mean = _error_of_mean(deviation(results), len(results), len(results))
    reason = f"From the scatter of the plant's own {len(results)} runs."
    return Width(min(mean, default.scatter), 0.0, "runs", reason, len(results))


def from_interval(factor: Factor) -> Width | None:
    """A source's 95% interval is of the factor, so no number of plants narrows it."""
    value = factor.kg_per_Mg
    if factor.interval != "95%" or not value:
        return None
    low, high = factor.low_kg_per_Mg, factor.high_kg_per_Mg
    sides = [abs(math.log(end / value)) for end in (low, high) if end]
    if not any(sides):
        return None
    log_sd = math.fsum(sides) / len(sides) / Z
    reason = (
        f"From its source's 95% interval, {_ends(factor)}. Plants are taken to differ by as much "
        "again."
    )
    return Width(log_sd, log_sd, "source-interval", reason)


def from_range(factor: Factor, default: Default, min_tests: int) -> Width | None:
    """A range is the lowest and highest test, often of only two: far short of a 95% interval."""
    low, high = factor.low_kg_per_Mg, factor.high_kg_per_Mg
    if factor.interval != "range" or not low or not high:
        return None
    tests = max(factor.n_tests or 2, 2)
    own, borrowed = tests - 1, max(min_tests - tests, 0)
    variance = own * (math.log(high / low) / expected_range(tests)) ** 2
    if not variance + borrowed:
        return None
    scatter, remark = _limited(
        math.sqrt((variance + borrowed * default.scatter**2) / (own + borrowed))
    )
    filled = f", with its rating's default for {borrowed} more" if borrowed else ""
    reason = (
        f"From its printed range, {_ends(factor)}, read as the extremes of {tests} tests{filled}."
        f"{remark}"
    )
    return Width(scatter / math.sqrt(tests), scatter, "source-range", reason, tests)


def by_default(factor: Factor, tests: Sequence[TestResult], default: Default) -> Width:
    known = count_facilities(tests) if tests else factor.n_facilities or factor.n_tests
    plants = known or default.plants
    scatter, remark = _limited(default.scatter)
    rating = "E, as it is unrated" if factor.rating == "U" else factor.rating
    reason = (
        f"The default for rating {rating}: the scatter of the tests behind the library's factors "
        f"rated {' or '.join(default.ratings)}.{remark} Its mean "
        f"{'is' if known else 'is taken to be'} of {count(plants, 'plant')}."
    )
    if factor.facility:
        return Width(scatter, 0.0, "rating-default", f"Its runs show no scatter. {reason}")
    return Width(scatter / math.sqrt(plants), scatter, "rating-default", reason)


def _error_of_mean(scatter: float, results: int, independent: int) -> float:
    """Student's t allows for a scatter that is itself estimated from a few results."""
    return min(scatter * student_t(results - 1) / Z / math.sqrt(independent), WIDEST)


def _limited(scatter: float) -> tuple[float, str]:
    """A few results near zero would otherwise stretch the high end past all that was measured."""
    if scatter <= WIDEST:
        return scatter, ""
    return WIDEST, f" The scatter, {scatter:.2f}, is limited to {WIDEST:.2f}."


def _ends(factor: Factor) -> str:
    ends = (factor.low_kg_per_Mg, factor.high_kg_per_Mg)
    return " to ".join("none given" if end is None else number(end) for end in ends) + " kg/Mg"
