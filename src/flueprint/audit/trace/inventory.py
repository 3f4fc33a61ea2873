"""Traces of totals, emissions, choices and activity lines; the entry point for any identifier."""

import heapq
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

import pyarrow.compute as pc

from flueprint.audit.store import Store
from flueprint.audit.trace.library import LibraryTracer, place_of, present
from flueprint.audit.trace.tree import Trace
from flueprint.core.errors import InputError
from flueprint.core.tables.inventory import Activity, Contribution, Emission, Total
from flueprint.core.text import count, mass, quantity
from flueprint.core.units import FACTOR_UNIT

LINES_SHOWN = 3
_Group = tuple[str, str, bool]  # choice, status and whether heating values scale it


def trace(store: Store, identifier: str, lines: int = LINES_SHOWN) -> Trace:
    """The tree under any identifier. A total shows `lines` emissions for each factor."""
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
        tables = (
            store.totals,
            store.factors,
            store.tests,
            store.references,
            store.cells,
            store.nodes,
        )
        raise _unknown(key, (each for table in tables for each in table))

    def _total(self, total: Total) -> Trace:
        gaps = {
            "no factor": total.lines_no_factor,
            "an illegible factor": total.lines_illegible,
            "no amount": total.lines_no_activity,
        }
        covered = total.lines_estimated + total.lines_negligible
        facts = present(
            f"It covers {total.coverage:.1%} of {quantity(total.activity_Mg, 'Mg')}, "
            f"in {covered:,} of {count(total.lines, 'line')}.",
            *(f"Not estimated: {count(n, 'line')} with {why}." for why, n in gaps.items() if n),
            f"{mass(total.not_detected_kg)} is at detection limits."
            if total.not_detected_kg
            else None,
            f"{count(total.lines_set_aside, 'invalid line')} set aside."
            if total.lines_set_aside
            else None,
        )
        amount = "negligible" if total.status == "negligible" else mass(total.emission_kg)
        title = (
            f"Total {total.pollutant}, {total.dataset}, {total.year}, {total.category}: {amount}"
        )
        parts = sorted(self.store.contributions(total), key=lambda part: -(part.emission_kg or 0))
        largest = self._largest(total)
        groups: dict[_Group, list[Contribution]] = defaultdict(list)
        for part in parts:
            groups[part.choice_id, part.gap or part.status, part.adjusted].append(part)
        children = [self._part(own, largest[group]) for group, own in groups.items()]
        return Trace(total.total_id, "total", title, total.emission_kg, "kg", facts, children)

    def _largest(self, total: Total) -> dict[_Group, list[tuple[Emission, Activity]]]:
        """The largest emissions of each part of a total, with their activity lines."""
        names = ["pollutant", "year", "category", "choice_id", "status", "gap", "adjustment"]
        found: dict[_Group, list[tuple[float, int]]] = defaultdict(list)
        for batch in self.store.emission_batches(total.dataset, [*names, "emission_kg", "row"]):
            for name in names[:3]:
                batch = batch.filter(pc.equal(batch[name], getattr(total, name)))
            for row in batch.to_pylist():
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
        children += [] if first.gap == "no-activity" else [self._choice(first.choice_id)]
        return Trace(first.choice_id, "contribution", title, kg, "kg", present(hidden), children)

    def _emission(self, emission: Emission, line: Activity, with_factor: bool) -> Trace:
        factor = self.store.factors.get(emission.factor_id or "")
        children = [self._activity(emission.dataset, line)]
        formula = None
        if factor:
            burned = quantity(line.amount_Mg, "Mg", 6)
            formula = f"= {burned} × {quantity(factor.kg_per_Mg, FACTOR_UNIT, 6)}"
        if factor and emission.adjustment is not None:
            own, assumed = line.heating_value_MJ_per_kg, factor.heating_value_MJ_per_kg
            formula = f"{formula} × {quantity(own, 'MJ/kg', 6)} / {quantity(assumed, 'MJ/kg', 6)}"
            children += self.library.each([factor.heating_value_id])
        if with_factor and emission.gap != "no-activity":
            children.append(self._choice(emission.choice_id))
        amount = "negligible" if emission.status == "negligible" else mass(emission.emission_kg)
        facts = present(
            formula,
            "Its amount is not known." if emission.gap == "no-activity" else None,
            "It is at the detection limit." if emission.status == "not-detected" else None,
        )
        title = f"{emission.pollutant} from {emission.facility}, {emission.year}: {amount}"
        return Trace(
            emission.emission_id, "emission", title, emission.emission_kg, "kg", facts, children
        )

    def _choice(self, key: str) -> Trace:
        choice = self.store.choices[key]
        facts = []
        for factor_id, reason in choice.passed_over.items():
            other = self.store.factors[factor_id]
            value = (
                ""
                if other.kg_per_Mg is None
                else f" ({quantity(other.kg_per_Mg, FACTOR_UNIT)}, {other.rating})"
            )
            facts.append(f"Passed over {factor_id}{value}: {reason}")
        title = f"{'Factor chosen' if choice.factor_id else 'No factor'}: {choice.reason}"
        return Trace(
            key, "choice", title, facts=facts, children=self.library.each([choice.factor_id])
        )

    def _activity(self, dataset: str, line: Activity) -> Trace:
        given = quantity(line.amount, line.unit, 9)
        formula = {
            "mass": None if line.unit == "Mg" else f"= {given}",
            "wet": f"= {given} wet × {quantity(line.solids_percent, '%', 6)} solids",
            "heat": f"= {given} / {quantity(line.heating_value, line.heating_value_unit, 6)}",
            "rate": f"= {given} × {quantity(line.operating_hours, 'h', 6)}",
        }[line.measure]
        size = line.combustor_capacity_tpd
        traits = present(
            line.category,
            line.technology,
            line.control,
            f"units of {size:,g} tons/day" if size else None,
            f"started {line.start_year}" if line.start_year else None,
            line.scenario and f"scenario {line.scenario}",
        )
        facts = present("; ".join(traits), formula if line.amount is not None else None, line.note)
        amount = "no amount" if line.amount_Mg is None else quantity(line.amount_Mg, "Mg", 6)
        title = f"Activity: {amount}, from {place_of(line.file, line.sheet, line.line)}"
        children = self.library.each([line.amount_id, line.hours_id])
        key = f"activity:{dataset}/{line.key}"
        return Trace(key, "activity", title, line.amount_Mg, "Mg", facts, children)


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
