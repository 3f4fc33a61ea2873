"""Traces of totals, emissions, choices and activity lines; the entry point for any identifier."""

import heapq
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches

from flueprint.audit.trace.descriptions import (
    describe_activity,
    describe_assumptions,
    describe_choice,
    describe_emission,
    describe_total,
)
from flueprint.audit.trace.library import LibraryTracer, present
from flueprint.audit.trace.tree import Trace
from flueprint.core.errors import InputError
from flueprint.core.grouping import grouped, where
from flueprint.core.tables.inventory import Activity, Contribution, Emission, Total
from flueprint.core.text import count, mass
from flueprint.results.store import Store

LINES_SHOWN = 3
_Group = tuple[str, str, bool]  # choice, status and whether heating values scale it


def trace(store: Store, identifier: str, lines: int = LINES_SHOWN) -> Trace:
    """The tree of all that an identifier rests on.

    Args:
        store: The build or release.
        identifier: Any identifier of the build, such as that of a total, emission or factor.
        lines: How many of a total's largest emissions to show for each choice of factor.
    """
    return _Tracer(store, lines).find(identifier.strip())


class _Tracer:
    def __init__(self, store: Store, lines: int) -> None:
        self.store, self.lines = store, lines
        self.library = LibraryTracer(store)

    def find(self, key: str) -> Trace:
        store = self.store
        kind, _, rest = key.partition(":")
        dataset, _, name = rest.partition("/")
        if kind in ("emission", "activity"):
            line = store.activity(dataset, name.partition("/")[0])
            if line and kind == "activity":
                return self._activity(dataset, line)
            emissions = (
                {e.emission_id: e for e in store.emissions_at(dataset, [line.row])} if line else {}
            )
            if line and key in emissions:
                return self._emission(emissions[key], line, with_factor=True)
            raise _unknown(key, emissions)
        if kind == "total" and key in store.totals:
            return self._total(store.totals[key])
        if kind == "choice" and key in store.choices:
            return self._choice(key)
        if kind == "finding" and (rows := [f for f in store.findings if f.finding_id == key]):
            cells = self.library.each(row.cell_id for row in rows)
            return Trace(
                key, kind, f"Finding ({rows[0].status}): {rows[0].message}", children=cells
            )
        if self.library.knows(key):
            return self.library.trace(key)
        if kind == "assumption":
            assumed = (each for c in store.choices.all() for each in describe_assumptions(c))
            if found := next((each for each in assumed if each.id == key), None):
                return found
        tables = (
            store.totals,
            store.factors,
            store.tests,
            store.reports,
            store.references,
            store.cells,
            store.nodes,
        )
        raise _unknown(key, (each for table in tables for each in table))

    def _total(self, total: Total) -> Trace:
        parts = sorted(self.store.contributions(total), key=lambda part: -(part.emission_kg or 0))
        largest = self._largest(total)
        groups = grouped(parts, lambda p: (p.choice_id, p.gap or p.status, p.adjusted))
        children = [self._part(own, largest[group]) for group, own in groups.items()]
        return replace(describe_total(total), children=children)

    def _largest(self, total: Total) -> dict[_Group, list[tuple[Emission, Activity]]]:
        """The largest emissions of each part of a total, with their activity lines."""
        names = ["pollutant", "year", "category", "choice_id", "status", "gap", "adjustment"]
        found: dict[_Group, list[tuple[float, int]]] = defaultdict(list)
        for batch in self.store.emission_batches(total.dataset, [*names, "emission_kg", "row"]):
            own = where(batch, pollutant=total.pollutant, year=total.year, category=total.category)
            for row in own.to_pylist():
                group = row["choice_id"], row["gap"] or row["status"], row["adjustment"] is not None
                heapq.heappush(found[group], (row["emission_kg"] or 0, -row["row"]))
                if len(found[group]) > self.lines:
                    heapq.heappop(found[group])
        rows = [-row for own in found.values() for _, row in own]
        lines = {line.row: line for line in self.store.activity_at(total.dataset, rows)}
        emissions = {
            e.row: e for e in self.store.emissions_at(total.dataset, rows, total.pollutant)
        }
        largest = {
            group: [(emissions[-row], lines[-row]) for _, row in sorted(own, reverse=True)]
            for group, own in found.items()
        }
        return defaultdict(list, largest)

    def _part(self, parts: list[Contribution], shown: list[tuple[Emission, Activity]]) -> Trace:
        """The lines of a total that share a choice of factor."""
        first, lines = parts[0], sum(part.lines for part in parts)
        if lines == 1 and shown:
            return self._emission(*shown[0], with_factor=True)
        kg = None if first.emission_kg is None else sum(part.emission_kg or 0 for part in parts)
        amount = "negligible" if first.status == "negligible" else mass(kg)
        title = f"{count(lines, 'line')} of {first.technology}, {first.control}: {amount}"
        children = [self._emission(emission, line, with_factor=False) for emission, line in shown]
        hidden = (
            f"The {len(shown)} largest are shown; --lines shows more."
            if lines > len(shown)
            else None
        )
        children += [] if first.activity_Mg is None else [self._choice(first.choice_id)]
        return Trace(first.choice_id, "contribution", title, kg, "kg", present(hidden), children)

    def _emission(self, emission: Emission, line: Activity, with_factor: bool) -> Trace:
        children = [self._activity(emission.dataset, line)]
        trace, below = describe_emission(self.store, emission, line)
        children += self.library.each(below)
        if with_factor and line.amount_Mg is not None:
            children.append(self._choice(emission.choice_id))
        return replace(trace, children=children)

    def _choice(self, key: str) -> Trace:
        choice = self.store.choices[key]
        trace, below = describe_choice(self.store, choice)
        return replace(trace, children=[*describe_assumptions(choice), *self.library.each(below)])

    def _activity(self, dataset: str, line: Activity) -> Trace:
        trace, below = describe_activity(dataset, line)
        return replace(trace, children=self.library.each(below))


def _unknown(key: str, known: Iterable[str]) -> InputError:
    words = key.casefold().replace("/", " ").replace(":", " ").split()
    names = [name for name in known if not name.startswith("step:")]
    close = [name for name in names if all(word in name.casefold() for word in words)][:5]
    kind = key.partition(":")[0]
    close = close or get_close_matches(
        key, [name for name in names if name.startswith(kind)][:3000]
    )
    hint = "".join(f"\n  {name}" for name in close)
    hint = f"Did you mean:{hint}" if close else "Take one from totals.csv or from the emissions."
    return InputError(f'"{key}" is not an identifier of this build. {hint}')
