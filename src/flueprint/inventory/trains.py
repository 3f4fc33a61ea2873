"""The choice among library factors by what a plant's control devices do.

A train's factor is worked out from those of the trains with one device fewer, starting from no
control. A factor for the whole train replaces what it inherits only if that raises nothing, or if
the same document prints the rise. So a device that no factor knows changes nothing.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import (
    NO_CONTROL,
    RATINGS,
    UNKNOWN,
    abatement_of,
    abates,
    devices_of,
)
from flueprint.factors.derivation import POOLED
from flueprint.factors.matching import control_distance, likeness, technology_distance
from flueprint.inventory.plants import DocumentRules, Plant, Variant
from flueprint.inventory.selected import lost
from flueprint.inventory.sources import Pool

Train = frozenset[str]
_ANY_FURNACE, _STAND_IN_FURNACE, _OTHER_FURNACE = 9, 2, 5  # distances beyond a furnace's family
_LIKE_TRAIN = 30  # a distance beyond those of `control_distance`
ILLEGIBLE = "It is illegible."
UNABATED = "It is for plants without the controls that this plant has for the pollutant."


class _Rank(NamedTuple):
    """Smaller is better, field by field."""

    specific_first: tuple[bool, bool]
    source_order: int
    pooled_tests: bool
    specific: tuple[bool, bool]
    substitutions: int
    distance: tuple[int, int]
    highest: float
    rating: int
    region: bool
    newer_reference: int
    first_printed: int


_RULES = (
    "closest-match",
    "source-order",
    "pooled-tests",
    "closest-match",
    "exact-match",
    "closest-match",
    "cautious",
    "rating",
    "region",
    "newer-reference",
    "first-printed",
)


@dataclass(frozen=True)
class Candidate:
    factor: Factor
    rank: _Rank
    train: Train  # the plant's devices that it gives credit for
    remarks: tuple[str, ...]
    is_exact: bool = False  # it is printed for just those devices
    is_abated: bool = False  # it is known not to overstate a plant that controls the pollutant
    is_borrowed: bool = False  # it is for another furnace or train, and only better than unabated

    @property
    def value(self) -> float:
        return self.factor.kg_per_Mg or 0

    @property
    def closeness(self) -> tuple[object, ...]:
        return self.rank.specific, self.rank.substitutions, self.rank.distance


class Outcome(NamedTuple):
    best: Candidate | None
    rule: str
    passed_over: dict[str, str]
    is_illegible: bool


class _Step(NamedTuple):
    best: Candidate | None
    seen: dict[str, Candidate]
    refused: dict[str, str]


@dataclass(frozen=True)
class Criteria:
    """What the config and the documents say about using a factor."""

    rules: Mapping[str, DocumentRules]
    objection: Callable[[Factor, Plant, bool], str | None]
    region: str
    specific_first: bool  # a factor for the furnace beats a general one from an earlier source


class TrainSearch:
    """One pool's factors for one pollutant and one plant, whatever its controls."""

    def __init__(
        self, pool: Pool, pollutant: str, plant: Plant, stand_in: str | None, criteria: Criteria
    ) -> None:
        self._pool, self._pollutant, self._plant, self._criteria = pool, pollutant, plant, criteria
        self._abatement = abatement_of(pollutant)
        self._furnaces = [plant.technology, *filter(None, [stand_in])]
        self._all = list(enumerate(pool.offers[pollutant]))
        reached = {
            document: {
                each
                for name in self._furnaces
                for each in criteria.rules[document].may_become(name)
            }
            for document in {factor.document for _, factor in self._all}
        }
        self._offers = [
            (place, f)
            for place, f in self._all
            if any(
                technology_distance(f.technology, each) is not None for each in reached[f.document]
            )
        ]
        self._documents = {factor.document for _, factor in self._offers}
        self._named = {device for _, f in self._offers for device in devices_of(f.control)}
        self._effects = {*self._abatement.controlled_by}
        for _, factor in self._offers:
            self._effects.update(factor.needs, abates(factor.control))
        self._steps: dict[Train | None, _Step] = {}
        self._outcomes: dict[Train | None, Outcome] = {}

    def search(self, control: str) -> Outcome:
        train = (
            None if control == UNKNOWN else frozenset(filter(self._matters, devices_of(control)))
        )
        if train not in self._outcomes:
            self._outcomes[train] = self._outcome(train)
        return self._outcomes[train]

    def _matters(self, device: str) -> bool:
        return device in self._named or not self._effects.isdisjoint(abates(device))

    def _outcome(self, train: Train | None) -> Outcome:
        best, seen, refused = self._step(train)
        is_illegible = ILLEGIBLE in refused.values()
        if best is None or (self._is_controlled(train) and not best.is_abated):
            return Outcome(None, "gap", dict.fromkeys(seen, UNABATED) | refused, is_illegible)
        others = [each for each in seen.values() if each.factor is not best.factor]
        others.sort(key=lambda each: (-len(each.train), each.rank))
        rules = {each.factor.factor_id: _deciding_rule(best, each) for each in others}
        losers = {
            key: UNABATED if self._is_controlled(train) and not seen[key].is_abated else lost(rule)
            for key, rule in rules.items()
        }
        unusable = {key: why for key, why in refused.items() if key not in seen}
        return Outcome(best, next(iter(rules.values()), "only-candidate"), losers | unusable, False)

    def _step(self, train: Train | None) -> _Step:
        if train in self._steps:
            return self._steps[train]
        parts = [self._step(train - {device}) for device in sorted(train)] if train else []
        seen: dict[str, Candidate] = {}
        refused = {key: why for part in parts for key, why in part.refused.items()}
        for earlier in (each for part in parts for each in part.seen.values()):
            _keep_closest(seen, earlier)
        inherited = self._standing([part.best for part in parts if part.best], train)
        fresh = [each for each in self._candidates(train, refused) if _keep_closest(seen, each)]
        best = next(
            (
                each
                for each in sorted(fresh, key=lambda each: each.rank)
                if all(each.value <= old.value or self._shows_rise(old, each) for old in inherited)
            ),
            min(inherited, key=lambda each: (each.value, -len(each.train)), default=None),
        )
        if train and best and self._is_controlled(train) and not best.is_abated:
            best = self._abated(best, train, seen)
        self._steps[train] = _Step(best, seen, refused)
        return self._steps[train]

    def _is_controlled(self, train: Train | None) -> bool:
        return train is not None and self._abatement.is_controlled_by(_control(train))

    def _standing(self, inherited: list[Candidate], train: Train | None) -> list[Candidate]:
        """Those that no factor for more of the devices has superseded."""
        usable = [each for each in inherited if each.is_abated or not self._is_controlled(train)]
        return [old for old in inherited if not any(self._shows_rise(old, new) for new in usable)]

    def _shows_rise(self, old: Candidate, new: Candidate) -> bool:
        """Whether a source vouches for the newer figure, even if it is the higher one."""
        if not old.train < new.train:
            return False
        if new.is_exact and (new.train - old.train).issubset(self._abatement.raised_by):
            return True
        # A class such as `particle-control` says nothing against a like train's factor.
        is_like = old.is_borrowed or old.rank.distance[1] >= _LIKE_TRAIN
        is_vaguer = is_like and new.rank.distance[1] > 0
        is_printed = old.factor.control == UNKNOWN or (new.is_exact and not is_vaguer)
        return is_printed and old.factor.document == new.factor.document

    def _abated(self, unabated: Candidate, train: Train, seen: dict[str, Candidate]) -> Candidate:
        """What a plant that controls the pollutant takes in place of an unabated factor."""
        abated = [each for each in seen.values() if each.is_abated] or list(self._borrowed(train))
        if not abated:
            return unabated
        if lower := [each for each in abated if each.value <= unabated.value]:
            best = min(lower, key=lambda each: each.rank)
            seen[best.factor.factor_id] = best
            return best
        remark = "The factors for plants with such controls are higher still, so it stands."
        return replace(unabated, is_abated=True, remarks=(*unabated.remarks, remark))

    def _candidates(self, train: Train | None, refused: dict[str, str]) -> Iterator[Candidate]:
        control = UNKNOWN if train is None else _control(train)
        plants = [_fitted(self._plant, furnace, control) for furnace in self._furnaces]
        variants = {
            document: [
                (variant, plant is not plants[0])
                for plant in plants
                for variant in self._criteria.rules[document].variants(plant, self._pollutant)
            ]
            for document in self._documents
        }
        for place, factor in self._offers:
            fit = self._fit(factor, place, variants[factor.document], train or frozenset())
            if isinstance(fit, Candidate):
                fit = self._criteria.objection(factor, self._plant, False) or fit
            if isinstance(fit, Candidate):
                yield fit
            elif fit:
                refused[factor.factor_id] = fit

    def _fit(
        self, factor: Factor, place: int, variants: Sequence[tuple[Variant, bool]], train: Train
    ) -> Candidate | str | None:
        """The factor as a candidate; or why its table is not for this plant; or None."""
        if self._has_foreign_raiser(factor, train):
            return None
        rules, out_of_scope, fits = self._criteria.rules[factor.document], None, []
        for variant, is_stand_in in variants:
            distance = self._distance(factor, variant, is_stand_in)
            if distance is None or not variant.holds_for(factor.table):
                continue
            if rules.in_scope(factor.table, variant.plant):
                fits.append(self._candidate(factor, place, train, variant, distance))
            else:
                out_of_scope = rules.scope_reason(factor.table)
        return min(fits, key=lambda each: each.rank) if fits else out_of_scope

    def _has_foreign_raiser(self, factor: Factor, train: Train) -> bool:
        """A factor measured after a device that forms the pollutant is only for plants with one."""
        raisers = self._abatement.raised_by
        return any(each not in train and each in devices_of(factor.control) for each in raisers)

    def _distance(
        self, factor: Factor, variant: Variant, is_stand_in: bool
    ) -> tuple[int, int] | None:
        plant = variant.plant
        furnace = technology_distance(factor.technology, plant.technology)
        if furnace is None:
            return None
        control = control_distance(factor.control, factor.needs, factor.lacks, plant.control)
        if control is None and not factor.needs and self._abatement.is_controlled_by(plant.control):
            steps = likeness(factor.control, plant.control, self._abatement.unaffected_by)
            control = None if steps is None else _LIKE_TRAIN + steps
        if control is None:
            return None
        if factor.technology == UNKNOWN:
            return _ANY_FURNACE, control
        return furnace + _STAND_IN_FURNACE * is_stand_in, control

    def _candidate(
        self, factor: Factor, place: int, train: Train, variant: Variant, distance: tuple[int, int]
    ) -> Candidate:
        is_like = distance[1] >= _LIKE_TRAIN
        remarks = [self._criteria.rules[factor.document].scope_reason(factor.table)]
        remarks += [rule.reason for rule in variant.substitutions]
        if is_like:
            remarks.append(f"It is for {factor.control}, which is like {_control(train)}.")
        is_own_train = set(devices_of(variant.plant.control)) == train
        return Candidate(
            factor,
            self._rank(factor, place, distance, len(variant.substitutions), is_like),
            train,
            tuple(filter(None, remarks)),
            is_exact=distance[1] <= 1 and is_own_train,
            is_abated=self._is_abated(factor),
        )

    def _is_abated(self, factor: Factor) -> bool:
        return factor.control == UNKNOWN or self._abatement.is_controlled_by(factor.control)

    def _borrowed(self, train: Train) -> Iterator[Candidate]:
        """Abated factors of any furnace and train. A user's list is never stretched so far."""
        for place, factor in self._all if self._pool.is_document else ():
            if (
                not self._is_abated(factor)
                or self._has_foreign_raiser(factor, train)
                or self._criteria.objection(factor, self._plant, True)
            ):
                continue
            own = [technology_distance(factor.technology, each) for each in self._furnaces]
            furnace = min((each for each in own if each is not None), default=_OTHER_FURNACE)
            foreign = len(set(devices_of(factor.control)) - train)
            # The same train on another furnace says more than another train on the same furnace.
            distance = furnace + _ANY_FURNACE * bool(foreign), foreign
            rank = self._rank(factor, place, distance, 0, True)._replace(source_order=0)
            remark = (
                "No factor suits its furnace and controls, and an unabated one would overstate it. "
                f"This one is borrowed from {factor.technology} with {factor.control}."
            )
            yield Candidate(factor, rank, train, (remark,), is_abated=True, is_borrowed=True)

    def _rank(
        self, factor: Factor, place: int, distance: tuple[int, int], steps: int, is_like: bool
    ) -> _Rank:
        specific = factor.technology == UNKNOWN, is_like
        return _Rank(
            specific_first=specific if self._criteria.specific_first else (False, False),
            source_order=self._pool.sources.index(factor.source),
            pooled_tests=POOLED not in factor.flags,
            specific=specific,
            substitutions=steps,
            distance=distance,
            highest=-(self._best_of_row(factor).kg_per_Mg or 0) if is_like else 0,
            **self._quality(factor),
            first_printed=place,
        )

    def _quality(self, factor: Factor) -> dict[str, Any]:
        return {
            "rating": RATINGS.index(factor.rating),
            "region": factor.region != self._criteria.region,
            "newer_reference": -(factor.year or 0),
        }

    def _best_of_row(self, factor: Factor) -> Factor:
        """A table may print several factors for one train, and the best speaks for it."""
        row = factor.source, factor.origin, factor.table, factor.technology, factor.control
        rivals = [
            f for _, f in self._all if (f.source, f.origin, f.table, f.technology, f.control) == row
        ]
        return min(rivals, key=lambda each: tuple(self._quality(each).values()))


@lru_cache(maxsize=4096)
def _fitted(plant: Plant, technology: str, control: str) -> Plant:
    return replace(plant, technology=technology, control=control)


def _control(train: Train) -> str:
    return "+".join(sorted(train)) or NO_CONTROL


def _keep_closest(seen: dict[str, Candidate], candidate: Candidate) -> bool:
    """Note a candidate, unless its factor already fits fewer of the devices as closely."""
    earlier = seen.get(candidate.factor.factor_id)
    if earlier is not None and earlier.closeness <= candidate.closeness:
        return False
    seen[candidate.factor.factor_id] = candidate
    return True


def _deciding_rule(best: Candidate, other: Candidate) -> str:
    if other.train < best.train:
        return "controls"
    if other.train != best.train or other.rank < best.rank:
        return "best-train" if other.value >= best.value else "controls"
    return next(rule for rule, a, b in zip(_RULES, best.rank, other.rank, strict=True) if a != b)
