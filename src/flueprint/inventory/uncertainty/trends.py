"""The interval of the change in a total between two years.

Both years are drawn together. An error that they share, such as that of a factor used in both,
then cancels as far as the two years rest on it alike.
"""

import math
from collections.abc import Mapping

import numpy as np

from flueprint.core.tables.uncertainty import Trend
from flueprint.core.uncertainty_settings import Persistence
from flueprint.inventory.uncertainty.draws import Ends, Floats, percentiles
from flueprint.inventory.uncertainty.intervals import holding
from flueprint.inventory.uncertainty.model import Model, Part, drift
from flueprint.inventory.uncertainty.plants import Overlap
from flueprint.inventory.uncertainty.sampler import Sampler
from flueprint.inventory.uncertainty.spreads import rounded


class EarlierYear:
    """A total that later ones are set against. Its draws are kept, as a base year serves many."""

    def __init__(self, model: Model, sampler: Sampler) -> None:
        self.model, self._sampler = model, sampler
        self.parts = {part.draw_id: part for part in model.pooled_parts()}
        self._drawn: dict[bool, Floats] = {}

    def drawn(self, *, with_scatter: bool) -> Floats:
        if with_scatter not in self._drawn:
            sampler = self._sampler
            parts = sampler.sum(list(self.parts.values()), with_scatter=with_scatter)
            self._drawn[with_scatter] = sampler.total(
                self.model, parts, sampler.amounts(self.model)
            )
        return self._drawn[with_scatter]


def trend(
    base: EarlierYear, after: Model, overlap: Overlap, sampler: Sampler, persistence: Persistence
) -> Trend:
    """`overlap` is that of the two years' plants. The earlier total must not be zero."""
    before, earlier, later = base.model, base.parts, after.pooled_parts()
    old, new = before.total, after.total
    old_kg, new_kg = old.emission_kg or 0.0, new.emission_kg or 0.0
    years = new.year - old.year
    # Each year's amounts are found anew, but in the same way.
    both = before.amount_log_sd * after.amount_log_sd
    same_amounts = before.amount_shared * after.amount_shared / both if both else 1.0
    new_amounts = sampler.amounts(after, same_amounts)

    def change(*, with_scatter: bool) -> tuple[Floats, Ends]:
        """The draws of the change in kg, and its interval in per cent."""
        correlations = {
            part.draw_id: _correlation(earlier[part.draw_id], part, overlap, years, persistence)
            for part in later
            if part.draw_id in earlier and (with_scatter or part.own)
        }
        second = sampler.sum(later, with_scatter=with_scatter, correlations=correlations)
        start = base.drawn(with_scatter=with_scatter)
        end = sampler.total(after, second, new_amounts)
        ratio = end / np.maximum(start, np.finfo(float).eps * old_kg)
        return end - start, percentiles(100 * (ratio - 1))

    in_kg, in_percent = change(with_scatter=True)
    has_scatter = any(part.scatter for part in (*earlier.values(), *later))
    of_fleet = change(with_scatter=False)[1] if has_scatter else in_percent
    percent = rounded(100 * (new_kg / old_kg - 1))
    low_kg, high_kg = holding(new_kg - old_kg, percentiles(in_kg))
    low, high = holding(percent, in_percent)
    fleet_low, fleet_high = holding(percent, of_fleet)
    return Trend(
        total_id=new.total_id,
        from_total_id=old.total_id,
        dataset=new.dataset,
        category=new.category,
        pollutant=new.pollutant,
        from_year=old.year,
        year=new.year,
        change_kg=new_kg - old_kg,
        low_kg=low_kg,
        high_kg=high_kg,
        change_percent=percent,
        low_percent=min(low, fleet_low),
        high_percent=max(high, fleet_high),
        fleet_low_percent=fleet_low,
        fleet_high_percent=fleet_high,
    )


def _correlation(
    before: Part, after: Part, overlap: Overlap, years: int, persistence: Persistence
) -> float:
    """Of the logarithm of a part's multiplier in the two years."""
    if after.own:
        return _own_correlation(before, after, years, persistence)
    both = before.log_sd * after.log_sd
    shared = _shared_plants(before.by_class, after.by_class, overlap)
    lasting = after.width.scatter**2 * persistence.after(years)
    of_plants = math.log1p(math.expm1(lasting) * shared) if after.scatter else 0.0
    return (after.width.mean**2 + of_plants) / both if both else 1.0


def _shared_plants(
    before: Mapping[str, float], after: Mapping[str, float], overlap: Overlap
) -> float:
    """The sum over plants of their share of the part in one year times that in the other."""
    products = (
        kg * after[other] * product
        for name, kg in before.items()
        for other, product in overlap.get(name, ())
        if other in after
    )
    return math.fsum(products) / math.fsum(before.values()) / math.fsum(after.values())


def _own_correlation(before: Part, after: Part, years: int, persistence: Persistence) -> float:
    """Two reports err independently. One report that serves both years differs by its drift."""
    covariances = []
    for name, new in after.own.items():
        if old := before.own.get(name):
            apart = drift(new.scatter, years, persistence)
            shared = new.log_sd**2 + max(old.drift + new.drift - apart, 0) / 2
            covariances.append(old.kg * new.kg * math.expm1(shared))
    both = before.log_sd * after.log_sd
    return math.log1p(math.fsum(covariances) / before.kg / after.kg) / both if both else 1.0
