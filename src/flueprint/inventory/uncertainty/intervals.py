"""One total's intervals, and the factors whose retesting would narrow them most."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from flueprint.core.tables.inventory import Total
from flueprint.core.tables.uncertainty import Interval, Retest
from flueprint.factors.greenhouse.method import BIOGENIC, CO2, CO2E, FOSSIL
from flueprint.inventory.families import is_part_of
from flueprint.inventory.uncertainty.draws import Ends, Floats, percentiles
from flueprint.inventory.uncertainty.lognormal import Multiplier
from flueprint.inventory.uncertainty.model import Model, Part
from flueprint.inventory.uncertainty.sampler import Drawn, Sampler
from flueprint.inventory.uncertainty.spreads import rounded

RETESTS_LISTED = 5
_RETESTS_TRIED = 10  # those with the most variance
_CARBON_PARTS = {(FOSSIL, CO2), (BIOGENIC, CO2), (FOSSIL, CO2E)}


@dataclass
class Simulated:
    """The 95% intervals of one total, by what is taken to be uncertain."""

    total: Total
    everything: Ends
    fleet: Ends  # all but the scatter of plants
    factors_only: Ends
    amounts_only: Ends
    most_kg: float
    parts: int
    default_kg: float
    retests: list[Retest]

    def row(self, plants: int | None) -> Interval:
        total, kg = self.total, self.total.emission_kg or 0.0
        # Neither rounding nor the noise of the draws may put the total or the fleet's ends outside.
        fleet_low, fleet_high = holding(kg, self.fleet, self.most_kg)
        low, high = holding(kg, self.everything, self.most_kg)
        return Interval(
            total_id=total.total_id,
            dataset=total.dataset,
            year=total.year,
            category=total.category,
            pollutant=total.pollutant,
            emission_kg=kg,
            low_kg=min(low, fleet_low),
            high_kg=max(high, fleet_high),
            fleet_low_kg=fleet_low,
            fleet_high_kg=fleet_high,
            plants=plants,
            factors=self.parts,
            default_share=min(rounded(self.default_kg / kg), 1.0) if kg else 0.0,
        )


def holding(value: float, ends: Ends, most: float = math.inf) -> Ends:
    """The ends to four digits, around `value` and never past `most`."""
    return min(rounded(ends[0]), value), max(min(rounded(ends[1]), most), value)


def simulate(model: Model, sampler: Sampler) -> Simulated:
    kg = model.total.emission_kg or 0.0
    drawn = sampler.sum(model.parts, with_scatter=True, of_kg=kg)
    amounts = sampler.amounts(model)
    everything = fleet = percentiles(sampler.total(model, drawn, amounts))
    if any(part.scatter for part in model.parts):
        without_scatter = sampler.sum(model.parts, with_scatter=False, of_kg=kg)
        fleet = percentiles(sampler.total(model, without_scatter, amounts))
    stated_kg = kg - model.amount_kg
    low, high = Multiplier.unbiased(model.amount_log_sd).interval(model.amount_kg)
    by_default = [p.kg for p in model.parts if p.root and p.width.method == "rating-default"]
    return Simulated(
        model.total,
        everything,
        fleet,
        factors_only=percentiles(np.minimum(drawn.kg, model.most_kg)),
        amounts_only=(stated_kg + low, min(stated_kg + high, model.most_kg)),
        most_kg=model.most_kg,
        parts=len(model.parts),
        default_kg=math.fsum(by_default),
        retests=_retests(model, sampler, drawn, amounts),
    )


def order_families(of_one_year: Sequence[Simulated]) -> None:
    """Keep the ends of a part, such as PM10, at or below those of its whole.

    Members with separate evidence are drawn separately. The part can be no more than the whole,
    so each narrows the other, unless the whole lacks lines that the part has.
    """
    wholes = defaultdict(list)
    for part in of_one_year:
        for whole in of_one_year:
            names = part.total.pollutant, whole.total.pollutant
            if (is_part_of(*names) or names in _CARBON_PARTS) and _contains(
                whole.total, part.total
            ):
                wholes[part.total.total_id].append(whole)
    for kind in ("everything", "fleet", "factors_only"):
        before = {each.total.total_id: getattr(each, kind) for each in of_one_year}
        for part in of_one_year:
            for whole in wholes[part.total.total_id]:
                (part_low, part_high), (low, high) = getattr(part, kind), getattr(whole, kind)
                most = max(before[whole.total.total_id][1], whole.total.emission_kg or 0)
                setattr(part, kind, (part_low, min(part_high, most)))
                least = min(before[part.total.total_id][0], part.total.emission_kg or 0)
                setattr(whole, kind, (max(low, least), high))


def _contains(whole: Total, part: Total) -> bool:
    has_its_lines = (
        whole.lines_estimated >= part.lines_estimated and whole.coverage >= part.coverage
    )
    return has_its_lines and (whole.emission_kg or 0) >= (part.emission_kg or 0)


def _retests(model: Model, sampler: Sampler, drawn: Drawn, amounts: Floats) -> list[Retest]:
    width = _width(sampler.total(model, drawn, amounts))
    variances = {part.draw_id: _variance(part) for part in model.parts}
    of_amounts = model.amount_kg**2 * math.expm1(model.amount_log_sd**2)
    variance = math.fsum([*variances.values(), of_amounts])
    if not (width and variance):
        return []

    def narrowing(part: Part) -> float:
        own = sampler.part(part, with_scatter=True, of_kg=model.total.emission_kg or 0.0)
        on_amount = math.fsum(kg for use, kg in part.uses.items() if use.needs_amount)
        exact = Drawn(drawn.on_amount - own.on_amount + on_amount, drawn.stated - own.stated)
        narrowed = _width(sampler.total(model, exact, amounts))
        return max(round(1 - narrowed / width, 4), 0.0)

    candidates = [part for part in model.parts if part.root]
    tried = sorted(candidates, key=lambda part: -variances[part.draw_id])[:_RETESTS_TRIED]
    ranked = sorted(((narrowing(part), part) for part in tried), key=lambda pair: -pair[0])
    return [
        Retest(
            total_id=model.total.total_id,
            rank=rank,
            factor_id=part.draw_id,
            rating=part.root.rating,
            method=part.width.method,
            emission_kg=part.kg,
            variance_share=rounded(variances[part.draw_id] / variance),
            narrowing=gain,
        )
        for rank, (gain, part) in enumerate(ranked[:RETESTS_LISTED], 1)
        if part.root
    ]


def _variance(part: Part) -> float:
    """As if its misfits were its own, and its mean were its emission."""
    log_sd = part.log_sd
    deviations = (
        kg * math.sqrt(math.expm1(log_sd**2 + sum(misfit.log_sd**2 for misfit in use.misfits)))
        for use, kg in part.uses.items()
    )
    return math.fsum(deviations) ** 2


def _width(drawn: Floats) -> float:
    low, high = percentiles(drawn)
    return high - low
