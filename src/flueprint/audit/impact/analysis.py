"""The impact of removing one identifier, on tests, factors, model results and totals."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from flueprint.audit.impact.counterfactual import Counterfactual
from flueprint.audit.impact.subject import find_subject
from flueprint.audit.impact.totals import Replacement, TotalChange, Totals
from flueprint.core.categories import use_categories
from flueprint.core.config import Config, RatingCounts
from flueprint.core.tables.library import Factor
from flueprint.results.store import Store

Effect = Literal["falls", "moves", "stays"]  # dropped, changed or unchanged
_NO_CONFIG = (
    "This folder has no readable config, so ratings follow the default config. So do replacement "
    "factors, where the default config reproduces the stored choice; elsewhere the next stored "
    "candidate is used."
)


@dataclass(frozen=True)
class ValueChange:
    """A test, or a result of the process model."""

    id: str
    effect: Effect
    value: float | None
    value_without: float | None
    unit: str


@dataclass(frozen=True)
class FactorChange:
    factor_id: str
    origin: str
    effect: Effect
    kg_per_Mg: float | None
    kg_per_Mg_without: float | None
    rating: str
    rating_without: str | None
    is_used: bool  # by this inventory
    reason: str


@dataclass(frozen=True)
class Impact:
    id: str
    title: str
    notes: list[str]
    cells: list[str]
    activity_lines: int
    activity_lines_lost: int
    tests: list[ValueChange]
    factors: list[FactorChange]
    model_results: list[ValueChange]
    replacements: list[Replacement]
    totals: list[TotalChange]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def impact(store: Store, identifier: str) -> Impact:
    """Find all that rests on an identifier, and recompute it as if that were removed.

    Args:
        store: The build or release.
        identifier: A reference, cell, test, factor, assumption, activity line or `FILE:LINE`.

    Raises:
        InputError: If the build does not have the identifier, or it names a result.
    """
    key = identifier.strip()
    subject = find_subject(store, key)
    config = _config(store)
    what_if = Counterfactual(store, subject.removed, config.rating if config else RatingCounts())
    with use_categories(store.categories):
        totals = Totals(store, what_if, config)
    resting = sorted(what_if.resting)
    used = {choice.factor_id for choice in store.choices.all()}
    factors = [
        _factor_change(store.factors[each], what_if, each in used)
        for each in resting
        if each in store.factors
    ]
    results = [each for each in resting if each.startswith("wte:")]
    results.sort(key=lambda each: each.count("/"))  # the whole plant before its waste's components
    return Impact(
        id=key,
        title=subject.title,
        notes=[*subject.notes, *([_NO_CONFIG] if config is None and totals.changes else [])],
        cells=[each for each in resting if each in store.cells and each != key],
        activity_lines=totals.activity.lines,
        activity_lines_lost=totals.activity.lost,
        tests=[_value_change(each, store, what_if) for each in resting if each in store.tests],
        factors=sorted(factors, key=lambda f: (not f.is_used, f.effect)),
        model_results=[_value_change(each, store, what_if) for each in results],
        replacements=totals.replacements,
        totals=totals.changes,
    )


def _config(store: Store) -> Config | None:
    """None if the folder has no manifest, or one with a config that this version cannot read."""
    try:
        return Config.model_validate(store.manifest.get("config"))
    except ValueError:
        return None


def _effect(is_lost: bool, before: object, after: object) -> Effect:
    return "falls" if is_lost else "stays" if before == after else "moves"


def _value_change(key: str, store: Store, what_if: Counterfactual) -> ValueChange:
    node, after = store.nodes.get(key), what_if.value(key)
    before, unit = (node.value, node.unit) if node else (None, "")
    return ValueChange(key, _effect(key in what_if.lost, before, after), before, after, unit)


def _factor_change(factor: Factor, what_if: Counterfactual, is_used: bool) -> FactorChange:
    new, is_lost = what_if.factor(factor), factor.factor_id in what_if.lost
    return FactorChange(
        factor_id=factor.factor_id,
        origin=factor.origin,
        effect=_effect(is_lost, (factor.kg_per_Mg, factor.rating), (new.kg_per_Mg, new.rating)),
        kg_per_Mg=factor.kg_per_Mg,
        kg_per_Mg_without=new.kg_per_Mg,
        rating=factor.rating,
        rating_without=None if is_lost else new.rating,
        is_used=is_used,
        reason=what_if.explain(factor),
    )
