"""The input line or printed cell behind a change, in words."""

from functools import cache

from flueprint.audit.trace.library import place_of
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.inventory import Activity
from flueprint.core.tables.library import Factor
from flueprint.core.tables.lineage import Node
from flueprint.core.text import quantity
from flueprint.core.units import FACTOR_UNIT
from flueprint.factors.greenhouse.method import BIOGENIC, CO2E, FOSSIL
from flueprint.inventory.own_factors import REPORTED
from flueprint.results.lineage import Lineage
from flueprint.results.store import Store

_MOST_LEAVES = 3
_DIGITS = 9


class Causes:
    """Explains one data set's changes. A line is given by its `row` before and after."""

    def __init__(self, before: Store, after: Store, dataset: str) -> None:
        self._before, self._after, self._dataset = before, after, dataset
        self._lineage = cache(Lineage)
        self._line = cache(lambda store, row: store.activity_at(dataset, [row])[0])

    def added(self, rows: tuple[int, int]) -> str:
        line = self._line(self._after, rows[1])
        return f"{_named(line)} is new, with {_amount(line)}"

    def removed(self, rows: tuple[int, int]) -> str:
        line = self._line(self._before, rows[0])
        return f"{_named(line)} is gone, with {_amount(line)}"

    def activity(self, rows: tuple[int, int]) -> str:
        old, new = self._line(self._before, rows[0]), self._line(self._after, rows[1])
        leaves = self._leaves([old.amount_id, old.hours_id], [new.amount_id, new.hours_id])
        return f"{_named(new)} went from {_amount(old)} to {_amount(new)}{leaves}"

    def factor_value(self, old: Factor, new: Factor) -> str:
        leaves = self._leaves(*([f.factor_id, f.heating_value_id] for f in (old, new)))
        return f"{new.factor_id} went from {_value(old)} to {_value(new)}{leaves}"

    def reports(self, old: tuple[str, ...], new: tuple[str, ...]) -> str:
        """For lines with no amount, whose reports stand without a factor."""
        named = " and ".join(new or old)
        if old and new:
            return f"{named} changed{self._leaves([*old], [*new])}"
        return f"{named} {'now counts' if new else 'no longer counts'} on a line with no amount"

    def factor_choice(self, rows: tuple[int, int], old: Factor | None, new: Factor | None) -> str:
        was, now = self._line(self._before, rows[0]), self._line(self._after, rows[1])
        text = f"{_named(now)} takes {_factor(new)} in place of {_factor(old)}"
        if (was.technology, was.control) != (now.technology, now.control):
            kinds = [f"{line.technology}, {line.control}" for line in (was, now)]
            return f"{text}; it was {kinds[0]}, and is {kinds[1]}"
        is_split = any(f and f.pollutant in (FOSSIL, BIOGENIC, CO2E) for f in (old, new))
        for name in ("fossil_carbon_percent", "country"):
            before, after = (getattr(line, name) for line in (was, now))
            if before != after and (name == "country" or is_split):
                said = ["not given" if each is None else each for each in (before, after)]
                return f"{text}; its {name} was {said[0]}, and is {said[1]}"
        if decided := self._decisions(old, new):
            return f"{text}; {decided}"
        # An edit to the old factor's cell can put it in conflict, or end a conflict of the new.
        ids: list[str | None] = [factor.factor_id for factor in (old, new) if factor]
        shared = [each for each in ids if each in self._before.nodes and each in self._after.nodes]
        pollutant = next(factor.pollutant for factor in (new, old) if factor) if ids else ""
        return text + (self._leaves(shared, shared) or self._new_grounds(rows, pollutant))

    def _decisions(self, old: Factor | None, new: Factor | None) -> str:
        """The reports under either factor that were screened or decided otherwise than before."""
        keys = {
            key
            for store, factor in ((self._before, old), (self._after, new))
            if factor and factor.source == REPORTED
            for key in self._lineage(store).upstream([factor.factor_id])
            if key in self._before.reports and key in self._after.reports
        }
        pairs = [(self._before.reports[key], self._after.reports[key]) for key in sorted(keys)]
        return "; ".join(
            f"{now.report_id} was {was.decision}, and is {now.decision}: {now.reason.rstrip('.')}"
            for was, now in pairs
            if was.decision != now.decision
        )

    def _new_grounds(self, rows: tuple[int, int], pollutant: str) -> str:
        """The assumption or the kind of evidence that changed; else why the new factor won."""
        choices = [
            store.choices[emission.choice_id]
            for store, row in zip((self._before, self._after), rows, strict=True)
            for emission in store.emissions_at(self._dataset, [row], pollutant)
        ]
        if len(choices) != 2:
            return ""
        was, now = choices
        assumed = [each.assumptions or {} for each in choices]
        was_said = {text.partition(". ")[0] for text in assumed[0].values()}
        for key, text in assumed[1].items():
            if (said := text.partition(". ")[0]) not in was_said:
                return f"; it now rests on {key}: {said.rstrip('.')}"
        if was.evidence and now.evidence and was.evidence != now.evidence:
            return f"; its evidence was {was.evidence}, and is {now.evidence}"
        why = now.passed_over.get(was.factor_id or "")
        return f"; that is now passed over: {why.rstrip('.')}" if why else ""

    def _leaves(self, before: list[str | None], after: list[str | None]) -> str:
        """The leaves under these values that differ, those with another number first."""
        old, new = self._under(self._before, before), self._under(self._after, after)
        found = [
            f"{_leaf(new[key])} went from {_number(old[key])} to {_number(new[key])}"
            for key in new
            if key in old and (old[key].value, old[key].unit) != (new[key].value, new[key].unit)
        ]
        found += [f"{_leaf(new[key])} now counts" for key in new if key not in old]
        found += [f"{_leaf(old[key])} no longer counts" for key in old if key not in new]
        more = f", and {len(found) - _MOST_LEAVES} more" if len(found) > _MOST_LEAVES else ""
        return f", as {'; '.join(found[:_MOST_LEAVES])}{more}" if found else ""

    def _under(self, store: Store, roots: list[str | None]) -> dict[str, Cell | Node]:
        """The cells, inputs and assumptions that these values are computed from."""
        rows = {key: store.value(key) for key in self._lineage(store).upstream(roots)}
        return {
            key: row
            for key, row in rows.items()
            if row and not (isinstance(row, Node) and row.kind in ("step", "constant"))
        }


def _leaf(leaf: Cell | Node) -> str:
    if isinstance(leaf, Cell):
        return leaf.cell_id
    place = place_of(leaf.file, leaf.sheet, leaf.line)
    return f"{leaf.label} ({place})" if place else leaf.value_id


def _number(leaf: Cell | Node) -> str:
    return quantity(leaf.value, leaf.unit, _DIGITS)


def _named(line: Activity) -> str:
    return f"{line.facility} ({place_of(line.file, line.sheet, line.line)})"


def _amount(line: Activity) -> str:
    if line.amount_Mg is None:
        return "no amount"
    heat = line.heating_value_MJ_per_kg
    return quantity(line.amount_Mg, "Mg", 6) + (f" at {quantity(heat, 'MJ/kg')}" if heat else "")


def _value(factor: Factor) -> str:
    return factor.status if factor.kg_per_Mg is None else quantity(factor.kg_per_Mg, FACTOR_UNIT, 6)


def _factor(factor: Factor | None) -> str:
    return f"{factor.factor_id} ({_value(factor)})" if factor else "no factor"
