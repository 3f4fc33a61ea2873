"""How often the one-plant interval holds a test or report that it was made without."""

import math
import statistics
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from flueprint.core.config import Uncertainty
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.tables.uncertainty import SpreadMethod
from flueprint.inventory.uncertainty.defaults import Defaults, Sample
from flueprint.inventory.uncertainty.spreads import width_of


@dataclass(frozen=True)
class Trial:
    test: TestResult
    method: SpreadMethod
    low_kg_per_Mg: float
    high_kg_per_Mg: float

    @property
    def is_below(self) -> bool:
        return (self.test.kg_per_Mg or 0) < self.low_kg_per_Mg

    @property
    def is_above(self) -> bool:
        return (self.test.kg_per_Mg or 0) > self.high_kg_per_Mg


def leave_one_out(
    samples: Sequence[Sample], settings: Uncertainty, *, whole_plant: bool = False
) -> Iterator[Trial]:
    """One trial for each test whose factor has others. `whole_plant` drops its plant's too."""
    for sample in samples:
        if sample.is_reported or len(sample.tests) < 2:
            continue
        # Without the whole factor, so that the test does not enter through the default either.
        default = Defaults([each for each in samples if each is not sample]).of(sample.factor)
        for test in sample.tests:
            rest = [each for each in sample.tests if each is not test]
            if whole_plant and test.facility:
                rest = [each for each in rest if each.facility != test.facility]
            if rest:
                mean = statistics.fmean(each.kg_per_Mg or 0 for each in rest)
                width = width_of(sample.factor, rest, default, settings)
                yield Trial(test, width.method, *width.plant_interval(mean))


def means_from_one_test(samples: Sequence[Sample], settings: Uncertainty) -> Iterator[Trial]:
    """For each well-tested factor: whether one test's fleet interval holds the others' mean."""
    for sample in samples:
        if sample.is_reported or len(sample.tests) < settings.min_tests:
            continue
        default = Defaults([each for each in samples if each is not sample]).of(sample.factor)
        for test in sample.tests:
            mean = statistics.fmean(t.kg_per_Mg or 0 for t in sample.tests if t is not test)
            width = width_of(sample.factor, [test], default, settings)
            ends = width.fleet_interval(test.kg_per_Mg or 0)
            yield Trial(replace(test, kg_per_Mg=mean), width.method, *ends)


def leave_plants_out(
    samples: Sequence[Sample], tests: Mapping[str, TestResult], settings: Uncertainty
) -> Iterator[Trial]:
    """One trial for each positive report, accepted or not, against the other plants' reports.

    A report is tried against the narrowest class of control that it is in.
    """
    reported = [sample for sample in samples if sample.is_reported]
    narrowest: dict[str, Sample] = {}
    for sample in sorted(reported, key=lambda each: -len(each.tests)):
        members = (*sample.factor.test_ids, *sample.factor.left_out_test_ids)
        narrowest |= dict.fromkeys(members, sample)
    by_plant: dict[str | None, list[TestResult]] = {}
    for test_id in narrowest:
        if (tests[test_id].kg_per_Mg or 0) > 0:
            by_plant.setdefault(tests[test_id].facility, []).append(tests[test_id])
    for plant, reports in by_plant.items():
        without = {each.factor.factor_id: _without(each, plant) for each in reported}
        defaults = Defaults([each for each in without.values() if each.tests])
        for report in reports:
            rest = without[narrowest[report.test_id].factor.factor_id]
            if rest.tests:
                kg = math.fsum(each.emission_kg or 0 for each in rest.tests)
                Mg = math.fsum(each.activity_Mg or 0 for each in rest.tests)
                width = width_of(rest.factor, rest.tests, defaults.of(rest.factor), settings)
                yield Trial(report, width.method, *width.plant_interval(kg / Mg))


def against_other_source(
    samples: Sequence[Sample], factors: Sequence[Factor], settings: Uncertainty
) -> Iterator[Trial]:
    """One trial for each accepted report, against the one of `factors` for its pollutant."""
    defaults = Defaults(samples)
    reports = {test.test_id: test for each in samples if each.is_reported for test in each.tests}
    for factor in factors:
        width = width_of(factor, (), defaults.of(factor), settings)
        ends = width.plant_interval(factor.kg_per_Mg or 0)
        for report in reports.values():
            if (report.category, report.pollutant) == (factor.category, factor.pollutant):
                yield Trial(report, width.method, *ends)


def _without(sample: Sample, plant: str | None) -> Sample:
    return replace(sample, tests=tuple(each for each in sample.tests if each.facility != plant))


def held(trials: Sequence[Trial]) -> float:
    return sum(not (trial.is_below or trial.is_above) for trial in trials) / len(trials)


def median_span(trials: Sequence[Trial]) -> float:
    """The high end over the low end."""
    spans = [each.high_kg_per_Mg / each.low_kg_per_Mg for each in trials if each.low_kg_per_Mg]
    return statistics.median(spans) if spans else math.nan
