"""The one lineage graph: what a value rests on, and what rests on it."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from enum import IntEnum
from functools import cached_property

from flueprint.results.store import Store


class Links(IntEnum):
    """Which links a walk follows. Each level includes those before it."""

    ARITHMETIC = 1  # a computed value's operands
    PRINTED = 2  # the cells that a factor or test is printed in, and that a cell was repaired from
    EVIDENCE = 3  # an erratum's evidence; a factor's tests and its assumed heating value


class Lineage:
    """The links among a build's cells, tests, factors and computed values."""

    def __init__(self, store: Store, links: Links = Links.ARITHMETIC) -> None:
        self._store = store
        self._sources: dict[str, list[str]] = defaultdict(list)
        self._link(store.nodes.column("operands"))
        if links >= Links.PRINTED:
            self._link(store.cells.column("repaired_from"))
            self._link(store.tests.column("cell_ids"))
            self._link(store.factors.column("cell_ids"))
        if links >= Links.EVIDENCE:
            self._link(store.cells.column("erratum_evidence"))
            for factor in store.factors.all():
                derived = store.factors.get(factor.derived_id or "")
                tests = (*factor.test_ids, *(derived.test_ids if derived else ()))
                self._sources[factor.factor_id] += filter(None, (*tests, factor.heating_value_id))

    def sources(self, key: str) -> list[str]:
        """What a value rests on directly."""
        return self._sources.get(key, [])

    def dependents(self, key: str) -> list[str]:
        """What rests directly on a value."""
        return self._dependents.get(key, [])

    def upstream(self, roots: Iterable[str | None]) -> list[str]:
        """The roots and all that they rest on, nearest first."""
        return reachable(roots, self.sources)

    def downstream(self, roots: Iterable[str | None]) -> list[str]:
        """The roots and all that rests on them, nearest first."""
        return reachable(roots, self.dependents)

    def documents(self, roots: Iterable[str | None]) -> set[str]:
        """The names of the documents whose cells the roots rest on."""
        return {self._documents[key] for key in self.upstream(roots) if key in self._documents}

    @cached_property
    def _documents(self) -> dict[str, str]:
        return self._store.cells.column("document")

    @cached_property
    def _dependents(self) -> dict[str, list[str]]:
        dependents = defaultdict(list)
        for key, sources in self._sources.items():
            for source in sources:
                dependents[source].append(key)
        return dependents

    def _link(self, sources: dict[str, list[str]]) -> None:
        for key, own in sources.items():
            self._sources[key] += own


def reachable(roots: Iterable[str | None], neighbours: Callable[[str], Iterable[str]]) -> list[str]:
    """A breadth-first walk that lists each identifier once, even in a cycle."""
    found = list(dict.fromkeys(filter(None, roots)))
    seen = set(found)
    for key in found:  # grows as it is walked
        for neighbour in neighbours(key):
            if neighbour not in seen:
                seen.add(neighbour)
                found.append(neighbour)
    return found
