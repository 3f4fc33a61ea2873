"""What rests on a thing in the library, and the library's values without it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from statistics import fmean

from flueprint.audit.verify.evaluator import evaluate
from flueprint.core.config import RatingCounts
from flueprint.core.tables.library import Factor
from flueprint.core.tables.lineage import Node
from flueprint.core.text import count, number
from flueprint.core.vocabulary import Rating
from flueprint.factors.rating import rate, worst
from flueprint.results.store import Store


@dataclass(frozen=True)
class Removed:
    """`lost` is taken away. `doubted` rests on it, but by no arithmetic that could be redone."""

    lost: frozenset[str]
    doubted: frozenset[str] = frozenset()


class Without:
    """`resting` is all that rests on what is removed, and `lost` the part that cannot stand."""

    def __init__(self, store: Store, removed: Removed, counts: RatingCounts) -> None:
        self._store, self._counts = store, counts
        self._nodes = {node.value_id: node for node in store.nodes.all()}
        self._factors = {factor.factor_id: factor for factor in store.factors.all()}
        self._amounts = self._under(key for key in self._nodes if key.startswith("amount:"))
        self._moved: dict[str, float | None] = {}
        self._removed, self.lost = removed.lost, set(removed.lost)
        self.resting = {*removed.lost, *removed.doubted}
        for key in self._spread().static_order():
            if key not in self.lost:
                self._recompute(key)

    def _spread(self) -> TopologicalSorter[str]:
        """Finds all that rests on it, and gives the order in which to work that out again."""
        users = defaultdict(list)
        for user, used in self._links():
            users[used].append(user)
        order: TopologicalSorter[str] = TopologicalSorter()
        pending = sorted(self.resting)
        while pending:
            for user in users[used := pending.pop()]:
                cell = self._store.cells.get(user)
                if (
                    cell is None
                ):  # two cells may each be the other's evidence, so they have no order
                    order.add(user, used)
                was_read_from = cell and used in self.lost and used in cell.repaired_from
                if user not in self.resting or (was_read_from and user not in self.lost):
                    self.resting.add(user)
                    self.lost.update([user] if was_read_from else [])
                    pending.append(user)
        return order

    def value(self, key: str) -> float | None:
        if key in self.lost:
            return None
        if key in self._moved:
            return self._moved[key]
        stored = self._nodes.get(key) or self._store.cells.get(key)
        return stored.value if stored else None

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
        key = factor.factor_id
        twin = self._factors.get(factor.derived_id or "")
        if key in self.lost:
            if factor.parent_id in self.lost:
                return "Its PM factor falls."
            if factor.parent_id and key not in self._removed:
                return "Its size fraction falls."
            tests = (twin or factor).test_ids
            if tests and self.lost.issuperset(tests):
                return "No test is left behind it."
            return "Its value comes from what is taken away."
        if kept := self._kept(factor):
            return f"The mean of the other {count(len(kept), 'test')}."
        if twin and self._moved.get(key, factor.kg_per_Mg) != factor.kg_per_Mg:
            new = self.factor(twin)
            return (
                "Printed, so scaled as its tests' mean moves, from "
                f"{number(twin.kg_per_Mg or 0)} ({twin.rating}) to "
                f"{number(new.kg_per_Mg or 0)} ({new.rating})."
            )
        if self._moved.get(key, factor.kg_per_Mg) != factor.kg_per_Mg:
            return "Its arithmetic is done again."
        if factor.heating_value_id in self.lost:
            return "It can no longer be scaled by a plant's heating value."
        if twin and self._kept(twin):
            return "The mean of the other tests behind it is the same."
        return "It rests on it by no arithmetic that can be done again."

    def _links(self) -> Iterator[tuple[str, str]]:
        """Each thing, with each that it directly rests on."""
        for key, node in self._nodes.items():
            yield from ((key, operand) for operand in node.operands)
        for cell in self._store.cells.all():
            sources = (*cell.repaired_from, *cell.erratum_evidence)
            yield from ((cell.cell_id, source) for source in sources)
        for test in self._store.tests.all():
            yield from ((test.test_id, cell) for cell in test.cell_ids)
        for key, factor in self._factors.items():
            twin = self._factors.get(factor.derived_id or "")
            behind = (*factor.cell_ids, *factor.test_ids, *(twin.test_ids if twin else ()))
            yield from ((key, used) for used in (*behind, factor.heating_value_id) if used)

    def _under(self, roots: Iterable[str]) -> set[str]:
        found = set(roots)
        pending = list(found)
        while pending:
            if node := self._nodes.get(pending.pop()):
                pending += set(node.operands) - found
                found.update(node.operands)
        return found

    def _recompute(self, key: str) -> None:
        node, factor = self._nodes.get(key), self._factors.get(key)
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
        elif step.operation == "mean" and key not in self._amounts:  # there, it is a midpoint
            operands = tuple(each for each in operands if each not in self.lost) or operands
        if self.lost.intersection(operands):
            self.lost.add(key)
        elif self._has_moved(step, operands):
            units = [(self._nodes.get(each) or self._store.cells[each]).unit for each in operands]
            try:
                terms = list(zip(map(self.value, operands), units, strict=True))
                self._moved[key] = evaluate(step, terms)
            except (ValueError, ArithmeticError):  # such as a share of what is now zero
                self.lost.add(key)

    def _has_moved(self, step: Node, operands: tuple[str, ...]) -> bool:
        is_shorter = step.operation == "mean" and len(operands) < len(step.operands)
        return is_shorter or any(each in self._moved for each in operands)

    def _scale_published(self, factor: Factor, twin: Factor) -> None:
        """A printed factor cannot be recomputed, so it moves as the mean of its tests does."""
        if self.resting.isdisjoint(twin.test_ids):
            return
        kept = [self.value(each) or 0 for each in twin.test_ids if each not in self.lost]
        if not kept:
            self.lost.add(factor.factor_id)
        elif self._kept(twin) and twin.kg_per_Mg and factor.kg_per_Mg is not None:
            self._moved[factor.factor_id] = factor.kg_per_Mg * fmean(kept) / twin.kg_per_Mg

    def _kept(self, factor: Factor) -> list[str]:
        """Its remaining tests, if it has lost any."""
        kept = [each for each in factor.test_ids if each not in self.lost]
        return kept if len(kept) < len(factor.test_ids) else []

    def _rating(self, factor: Factor) -> Rating:
        if kept := self._kept(factor):
            tests = [self._store.tests[each] for each in kept]
            if factor.facility:  # one plant, however its tests spell it
                tests = [replace(test, facility=factor.facility) for test in tests]
            return rate(tests, self._counts)[0]
        if factor.parent_id and factor.fraction_rating:
            return worst(self._rating(self._factors[factor.parent_id]), factor.fraction_rating)
        return factor.rating
