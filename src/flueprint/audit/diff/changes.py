"""Each total's change, split into parts that sum to it.

The activity part is the new amounts at the old factors, less the old emission. What remains is
the factor's part, at the new amounts.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from flueprint.audit.diff.causes import Causes
from flueprint.audit.diff.lines import Group, Lines, paired_groups
from flueprint.core.errors import CheckFailed
from flueprint.core.tables.changes import PARTS, Change, Part
from flueprint.core.tables.inventory import Choice
from flueprint.core.tables.library import Factor
from flueprint.results.store import Store

_ROUNDING = 1e-9


@dataclass(frozen=True)
class _Term:
    part: Part
    kg: float
    weight: float  # how much of it its cause explains
    cause: Callable[[], str]  # lazy, since only the largest term's cause is shown


class _Side:
    """The factors that one build gives to its classes of lines."""

    def __init__(self, store: Store) -> None:
        self._classes: dict[str, dict[str, Factor | None]] = defaultdict(dict)
        self._adjustable = {choice.factor_id for choice in store.choices.all() if choice.adjustable}
        self._reported: dict[tuple[str, str], Choice] = {}
        for choice in store.choices.all():
            lines, _, pollutant = choice.choice_id.rpartition("/")
            total = f"{choice.plant['category']}/{pollutant}"
            self._classes[lines][total] = store.factors.get(choice.factor_id or "")
            if choice.reported_kg is not None:
                self._reported[lines, total] = choice

    def factors(self, lines: Lines | None) -> dict[str, Factor | None]:
        """By the end of the total's identifier."""
        return self._classes[lines.choices] if lines else {}

    def reported(self, lines: Lines | None, total: str) -> tuple[float, tuple[str, ...]]:
        """What reports give to those of the lines that have no amount, and which reports."""
        choice = self._reported.get((lines.choices, total)) if lines else None
        if lines is None or choice is None:
            return 0, ()
        return lines.without_amount * (choice.reported_kg or 0), choice.report_ids

    def kg(self, lines: Lines | None, factor: Factor | None) -> float:
        """What these lines add to a total; a gap adds nothing."""
        if lines is None or factor is None:
            return 0
        is_adjusted = factor.factor_id in self._adjustable
        return factor.emission_kg(lines.Mg, lines.GJ if is_adjusted else None) or 0


def diff(before: Store, after: Store) -> list[Change]:
    """The totals that changed, or whose parts changed and cancel, in the order of `totals.csv`.

    Args:
        before: The earlier build or release.
        after: The later one.
    """
    terms: dict[str, list[_Term]] = defaultdict(list)
    old, new = _Side(before), _Side(after)
    for dataset in sorted({*before.layout.datasets, *after.layout.datasets}):
        causes = Causes(before, after, dataset)
        for group in paired_groups(before, after, dataset):
            for total in old.factors(group.before) | new.factors(group.after):
                found = _terms(group, total, old, new, causes)
                terms[f"total:{dataset}/{group.year}/{total}"] += [t for t in found if t.kg]
    old_kg, new_kg = ({t.total_id: t.emission_kg for t in s.totals.all()} for s in (before, after))
    changes = (
        _change(key, old_kg.get(key), new_kg.get(key), terms[key]) for key in new_kg | old_kg
    )
    return list(filter(None, changes))


def _terms(group: Group, total: str, old: _Side, new: _Side, causes: Causes) -> Iterator[_Term]:
    was, now = old.factors(group.before).get(total), new.factors(group.after).get(total)
    old_kg, new_kg = old.kg(group.before, was), new.kg(group.after, now)
    old_reported, old_ids = old.reported(group.before, total)
    new_reported, new_ids = new.reported(group.after, total)
    if group.before and group.after and (moved := new_reported - old_reported):
        part: Part = "factor_value" if old_ids and new_ids else "factor_choice"
        yield _Term(part, moved, abs(moved), partial(causes.reports, old_ids, new_ids))
    if group.before is None:
        new_kg += new_reported
        yield _Term("lines_added", new_kg, new_kg, partial(causes.added, group.heaviest))
        return
    if group.after is None:
        old_kg += old_reported
        yield _Term("lines_removed", -old_kg, old_kg, partial(causes.removed, group.heaviest))
        return
    at_old_factor = old.kg(group.after, was)
    if group.most_changed:
        weight = old.kg(Lines("", group.most_changed_Mg, None), was)
        cause = partial(causes.activity, group.most_changed)
        yield _Term("activity", at_old_factor - old_kg, weight, cause)
    kg = new_kg - at_old_factor
    if was and now and was.factor_id == now.factor_id:
        yield _Term("factor_value", kg, abs(kg), partial(causes.factor_value, was, now))
    else:
        cause = partial(causes.factor_choice, group.heaviest, was, now)
        yield _Term("factor_choice", kg, abs(kg), cause)


def _change(
    total_id: str, before_kg: float | None, after_kg: float | None, terms: list[_Term]
) -> Change | None:
    by_part = {part: [term for term in terms if term.part == part] for part in PARTS}
    kg = {part: math.fsum(term.kg for term in own) for part, own in by_part.items()}
    change_kg = (after_kg or 0) - (before_kg or 0)
    noise = _ROUNDING * max(before_kg or 0, after_kg or 0)
    if abs(change_kg - math.fsum(kg.values())) > noise:
        raise CheckFailed(
            f"{total_id} is not what its lines and factors give. Run `flueprint verify` on both."
        )
    if not terms and (before_kg is None) == (after_kg is None):
        return None
    cause = {
        p: max(own, key=lambda t: t.weight).cause() if own else None for p, own in by_part.items()
    }
    return Change(
        total_id=total_id,
        before_kg=before_kg,
        after_kg=after_kg,
        change_kg=change_kg,
        activity_kg=kg["activity"],
        factor_value_kg=kg["factor_value"],
        factor_choice_kg=kg["factor_choice"],
        lines_added_kg=kg["lines_added"],
        lines_removed_kg=kg["lines_removed"],
        largest=max(PARTS, key=lambda part: (abs(kg[part]), bool(cause[part]))),
        activity_cause=cause["activity"],
        factor_value_cause=cause["factor_value"],
        factor_choice_cause=cause["factor_choice"],
        lines_added_cause=cause["lines_added"],
        lines_removed_cause=cause["lines_removed"],
    )
