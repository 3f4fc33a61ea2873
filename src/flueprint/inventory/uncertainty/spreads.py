"""Each factor's spread, from the best evidence that the library holds on it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.uncertainty import Spread
from flueprint.core.vocabulary import Rating
from flueprint.inventory.uncertainty import evidence
from flueprint.inventory.uncertainty.defaults import (
    Default,
    Sample,
    library_samples,
    rating_defaults,
)
from flueprint.inventory.uncertainty.evidence import Width
from flueprint.inventory.uncertainty.lognormal import interval
from flueprint.results.layout import Layout
from flueprint.results.store import Lookup


def width_of(
    factor: Factor, tests: Sequence[TestResult], default: Default, min_tests: int
) -> Width:
    """Of a factor for a class of plants."""
    return (
        evidence.from_tests(tests, min_tests)
        or evidence.from_interval(factor)
        or evidence.from_range(factor, default, min_tests)
        or evidence.by_default(factor, tests, default)
    )


def rounded(value: float) -> float:
    """More digits would show only noise, of the draws and of a processor's exponential."""
    return float(f"{value:.4g}")


class Spreads:
    def __init__(self, build: Layout, min_tests: int) -> None:
        self.factors = {
            factor.factor_id: factor
            for factor in Lookup(build, Layout.factors, Layout.combined_factors).all()
        }
        self._tests = {
            test.test_id: test for test in Lookup(build, Layout.tests, Layout.fleet_tests).all()
        }
        self._build, self._min_tests = build, min_tests
        self._widths: dict[str, Width] = {}

    @cached_property
    def samples(self) -> list[Sample]:
        return library_samples(self.factors.values(), self._tests)

    @cached_property
    def defaults(self) -> dict[Rating, Default]:
        return rating_defaults(self.samples)

    def draw_id(self, factor_id: str) -> str:
        """A fraction moves with the factor that it is a fraction of."""
        while (parent := self.factors[factor_id].parent_id) and parent in self.factors:
            factor_id = parent
        return factor_id

    def width(self, draw_id: str) -> Width:
        if draw_id not in self._widths:
            self._widths[draw_id] = self._find_width(self.factors[draw_id])
        return self._widths[draw_id]

    def row(self, factor_id: str) -> Spread:
        factor, draw_id = self.factors[factor_id], self.draw_id(factor_id)
        width, value = self.width(draw_id), factor.kg_per_Mg or 0.0
        fleet, plant = interval(value, width.mean), interval(value, width.one_plant)
        shared = "It is a fixed fraction of another factor, whose spread and draw it takes. "
        return Spread(
            factor_id=factor_id,
            pollutant=factor.pollutant,
            rating=factor.rating,
            kg_per_Mg=value,
            method=width.method,
            reason=width.reason if draw_id == factor_id else shared + width.reason,
            draw_id=draw_id,
            observations=width.observations,
            mean_log_sd=rounded(width.mean),
            scatter_log_sd=rounded(width.scatter),
            fleet_low_kg_per_Mg=rounded(fleet[0]),
            fleet_high_kg_per_Mg=rounded(fleet[1]),
            plant_low_kg_per_Mg=rounded(plant[0]),
            plant_high_kg_per_Mg=rounded(plant[1]),
        )

    def _find_width(self, factor: Factor) -> Width:
        default = self.defaults[factor.rating]
        if factor.origin == "reported":
            return evidence.by_default(factor, (), default)
        if factor.facility:
            runs = evidence.from_runs(list(self._runs(factor.factor_id)), default)
            return runs or evidence.by_default(factor, (), default)
        twin = self.factors.get(factor.derived_id or "", factor)
        tests = [self._tests[test_id] for test_id in twin.test_ids]
        return width_of(factor, tests, default, self._min_tests)

    @cached_property
    def _nodes(self) -> Lookup[Node]:
        return Lookup(self._build, Layout.lineage)

    def _runs(self, value_id: str) -> Iterator[float | None]:
        """The values under a mean of tests, each of which is a mean of runs."""
        node = self._nodes[value_id]
        if node.operation == "mean":
            for operand in node.operands:
                yield from self._runs(operand)
        elif node.operation == "same" and node.operands[0] in self._nodes:
            yield from self._runs(node.operands[0])
        else:
            yield node.value
