"""The library's values, recomputed as if some of them had been removed."""

from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from statistics import fmean

from flueprint.core.config import RatingCounts
from flueprint.core.lineage import recompute, stored
from flueprint.core.tables.library import Factor
from flueprint.core.tables.lineage import Node
from flueprint.core.text import count, number
from flueprint.core.vocabulary import Rating
from flueprint.factors.rating import rate, worst
from flueprint.results.lineage import Lineage, Links, reachable
from flueprint.results.store import Store


@dataclass(frozen=True)
class Removed:
    """`lost` values are removed. `doubted` ones cite what is removed, but cannot be recomputed."""

    lost: frozenset[str]
    doubted: frozenset[str] = frozenset()


class Counterfactual:
    """The library without the removed values.

    Attributes:
        removed: The values that are removed.
        resting: The removed values and all that depends on them.
        lost: Those of `resting` that have no value any more.
    """

    def __init__(self, store: Store, removed: Removed, counts: RatingCounts) -> None:
        self._store, self._counts = store, counts
        self._factors = {factor.factor_id: factor for factor in store.factors.all()}
        lineage = self._lineage = Lineage(store, Links.EVIDENCE)
        self._amounts = set(lineage.upstream(k for k in store.nodes if k.startswith("amount:")))
        self._moved: dict[str, float | None] = {}
        self.removed = removed.lost
        self.lost = set(reachable(removed.lost, self._cells_repaired_from))
        self.resting = set(lineage.downstream([*removed.lost, *removed.doubted]))
        # Cells are not computed, and two may each be the other's evidence, so they have no order.
        computed = {key: lineage.sources(key) for key in self.resting if key not in store.cells}
        for key in TopologicalSorter(computed).static_order():
            if key in computed and key not in self.lost:
                self._recompute(key)

    def value(self, key: str) -> float | None:
        if key in self.lost:
            return None
        if key in self._moved:
            return self._moved[key]
        row = self._store.value(key)
        return row.value if row else None

    def factor(self, factor: Factor) -> Factor:
        """The factor as selection would now see it. One that is lost counts as unreadable."""
        key = factor.factor_id
        if factor.derived_id in self.lost:
            factor = replace(factor, derived_id=None)
        if key not in self.resting:
            return factor
        if key in self.lost:
            return replace(factor, kg_per_Mg=None, status="illegible")
        if factor.heating_value_id in self.lost:
            factor = replace(factor, heating_value_id=None, heating_value_MJ_per_kg=None)
        value = self._moved.get(key, factor.kg_per_Mg)
        return replace(factor, kg_per_Mg=value, rating=self._rating(factor))

    def explain(self, factor: Factor) -> str:
        """Why a factor that rests on the removed values is dropped, changed or unchanged."""
        key = factor.factor_id
        derived = self._factors.get(factor.derived_id or "")
        if key in self.lost:
            if factor.parent_id in self.lost:
                return "Its PM factor is dropped."
            if factor.parent_id and key not in self.removed:
                return "Its size fraction is dropped."
            tests = (derived or factor).test_ids
            if tests and self.lost.issuperset(tests):
                return "None of its tests remain."
            return "Its value comes from what is removed."
        if kept := self._remaining_tests(factor):
            return f"The mean of the other {count(len(kept), 'test')}."
        if derived and self._moved.get(key, factor.kg_per_Mg) != factor.kg_per_Mg:
            new = self.factor(derived)
            return (
                "Printed, so scaled as its tests' mean moves, from "
                f"{number(derived.kg_per_Mg or 0)} ({derived.rating}) to "
                f"{number(new.kg_per_Mg or 0)} ({new.rating})."
            )
        if self._moved.get(key, factor.kg_per_Mg) != factor.kg_per_Mg:
            return "It is recomputed from the remaining values."
        if factor.heating_value_id in self.lost:
            return "It can no longer be scaled by a plant's heating value."
        if derived and self._remaining_tests(derived):
            return "The mean of its remaining tests is unchanged."
        return "It depends on what is removed, but cannot be recomputed without it."

    def _cells_repaired_from(self, key: str) -> list[str]:
        cells = map(self._store.cells.get, self._lineage.dependents(key))
        return [cell.cell_id for cell in cells if cell and key in cell.repaired_from]

    def _recompute(self, key: str) -> None:
        node, factor = self._store.nodes.get(key), self._factors.get(key)
        if node and node.kind == "step":
            self._step(node)
        elif factor and not node and self.lost.intersection(factor.cell_ids[:1]):
            self.lost.add(key)  # it was printed as negligible or illegible
        if factor and factor.derived_id and key not in self.lost:
            self._scale_published(factor, self._factors[factor.derived_id])

    def _step(self, step: Node) -> None:
        key, operands = step.value_id, step.operands
        if step.operation == "same":  # the others enter no arithmetic
            operands = operands[:1]
        elif step.operation == "mean" and key not in self._amounts:  # in an amount: a midpoint
            operands = tuple(each for each in operands if each not in self.lost) or operands
        elif step.operation == "weighted-mean":
            pairs = zip(operands[::2], operands[1::2], strict=True)
            kept = tuple(each for pair in pairs if self.lost.isdisjoint(pair) for each in pair)
            operands = kept or operands
        if self.lost.intersection(operands):
            self.lost.add(key)
        elif self._has_moved(step, operands):
            rows = {each: row for each in operands if (row := self._store.value(each))}
            terms = [stored(each, self.value(each), rows[each].unit) for each in operands]
            try:
                self._moved[key] = recompute(step, terms)
            except (ValueError, ArithmeticError):  # such as a share of what is now zero
                self.lost.add(key)

    def _has_moved(self, step: Node, operands: tuple[str, ...]) -> bool:
        is_shorter = step.operation != "same" and len(operands) < len(step.operands)
        return is_shorter or any(each in self._moved for each in operands)

    def _scale_published(self, factor: Factor, derived: Factor) -> None:
        """A printed factor cannot be recomputed, so it moves as the mean of its tests does."""
        if self.resting.isdisjoint(derived.test_ids):
            return
        kept = [self.value(each) or 0 for each in derived.test_ids if each not in self.lost]
        if not kept:
            self.lost.add(factor.factor_id)
        elif self._remaining_tests(derived) and derived.kg_per_Mg and factor.kg_per_Mg is not None:
            self._moved[factor.factor_id] = factor.kg_per_Mg * fmean(kept) / derived.kg_per_Mg

    def _remaining_tests(self, factor: Factor) -> list[str]:
        """A factor's remaining tests; empty if it has lost none."""
        kept = [each for each in factor.test_ids if each not in self.lost]
        return kept if len(kept) < len(factor.test_ids) else []

    def _rating(self, factor: Factor) -> Rating:
        if kept := self._remaining_tests(factor):
            tests = [self._store.tests[each] for each in kept]
            if factor.facility:  # one plant, however its tests spell it
                tests = [replace(test, facility=factor.facility) for test in tests]
            return rate(tests, self._counts)[0]
        if factor.parent_id and factor.fraction_rating:
            return worst(self._rating(self._factors[factor.parent_id]), factor.fraction_rating)
        return factor.rating
