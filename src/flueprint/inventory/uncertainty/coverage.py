"""How often the one-plant interval holds a test that it was made without."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from flueprint.core.tables.library import TestResult
from flueprint.core.tables.uncertainty import SpreadMethod
from flueprint.inventory.uncertainty.defaults import Sample, rating_defaults
from flueprint.inventory.uncertainty.lognormal import interval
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
    samples: Sequence[Sample], min_tests: int, *, whole_plant: bool = False
) -> Iterator[Trial]:
    """One trial for each test whose factor has others. `whole_plant` drops its plant's too."""
    for sample in samples:
        if len(sample.tests) < 2:
            continue
        # Without the whole class, so that the test does not enter through the default either.
        others = [each for each in samples if each is not sample]
        default = rating_defaults(others)[sample.factor.rating]
        for test in sample.tests:
            rest = [each for each in sample.tests if each is not test]
            if whole_plant and test.facility:
                rest = [each for each in rest if each.facility != test.facility]
            if rest:
                mean = math.fsum(each.kg_per_Mg or 0 for each in rest) / len(rest)
                width = width_of(sample.factor, rest, default, min_tests)
                yield Trial(test, width.method, *interval(mean, width.one_plant))


def held(trials: Sequence[Trial]) -> float:
    return sum(not (trial.is_below or trial.is_above) for trial in trials) / len(trials)
