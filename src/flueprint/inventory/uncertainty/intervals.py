"""One total's intervals, and the factors whose retesting would narrow them most."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from flueprint.core.tables.inventory import Contribution, Total
from flueprint.core.tables.uncertainty import Interval, Retest
from flueprint.inventory.uncertainty.draws import Draws, Floats, Part, percentiles
from flueprint.inventory.uncertainty.lognormal import scatter_of_sum
from flueprint.inventory.uncertainty.plants import Division
from flueprint.inventory.uncertainty.spreads import Spreads, rounded
from flueprint.results.store import class_of

RETESTS_LISTED = 5
_RETESTS_TRIED = 10  # those with the most variance


def simulate(
    total: Total,
    contributions: Sequence[Contribution],
    division: Division | None,
    spreads: Spreads,
    draws: Draws,
) -> tuple[Interval, list[Retest]]:
    """`division` is None where the lines stand for whole fleets, whose scatter cancels."""
    by_draw = defaultdict(list)
    for each in contributions:
        if each.factor_id and each.emission_kg:
            by_draw[spreads.draw_id(each.factor_id)].append(each)
    fleet = [_part(name, by_draw[name], None, spreads) for name in sorted(by_draw)]
    parts = [_part(name, by_draw[name], division, spreads) for name in sorted(by_draw)]
    # A report on a line with no amount has no factor to draw.
    fixed = math.fsum(each.emission_kg or 0 for each in contributions if not each.factor_id)
    drawn = draws.total(parts) + fixed
    low, high = percentiles(drawn)
    fleet_low, fleet_high = percentiles(draws.total(fleet) + fixed) if division else (low, high)
    by_default = [p.kg for p in parts if spreads.width(p.draw_id).method == "rating-default"]
    kg = total.emission_kg or 0.0
    interval = Interval(
        total_id=total.total_id,
        dataset=total.dataset,
        year=total.year,
        category=total.category,
        pollutant=total.pollutant,
        emission_kg=kg,
        # Rounding, or the noise of the draws, must not put a narrower figure outside a wider one.
        low_kg=min(rounded(low), rounded(fleet_low), kg),
        high_kg=max(rounded(high), rounded(fleet_high), kg),
        fleet_low_kg=min(rounded(fleet_low), kg),
        fleet_high_kg=max(rounded(fleet_high), kg),
        plants=int(np.count_nonzero(division.kg)) if division else None,
        factors=len(parts),
        default_share=rounded(math.fsum(by_default) / kg) if kg else 0.0,
    )
    return interval, _retests(total, parts, drawn, spreads, draws) if high > low else []


def _part(
    draw_id: str, contributions: Sequence[Contribution], division: Division | None, spreads: Spreads
) -> Part:
    """The shared error and the plants' scatter are lognormal, so one draw serves their product."""
    kg = math.fsum(each.emission_kg or 0 for each in contributions)
    width = spreads.width(draw_id)
    classes = {class_of(each.choice_id) for each in contributions}
    squares = math.fsum(division.squares[name] for name in classes) if division else 0.0
    scatter = scatter_of_sum(width.scatter, squares / kg / kg)
    return Part(draw_id, kg, math.hypot(width.mean, scatter))


def _retests(
    total: Total, parts: Sequence[Part], drawn: Floats, spreads: Spreads, draws: Draws
) -> list[Retest]:
    variance, width = math.fsum(part.variance for part in parts), _width(drawn)
    tried = sorted(parts, key=lambda part: -part.variance)[:_RETESTS_TRIED]
    narrowing = {part: round(1 - _width(drawn - draws.of(part)) / width, 4) for part in tried}
    return [
        Retest(
            total_id=total.total_id,
            rank=rank,
            factor_id=part.draw_id,
            rating=spreads.factors[part.draw_id].rating,
            method=spreads.width(part.draw_id).method,
            emission_kg=part.kg,
            variance_share=rounded(part.variance / variance) if variance else 0.0,
            narrowing=max(0.0, narrowing[part]),
        )
        for rank, part in enumerate(sorted(tried, key=lambda p: -narrowing[p])[:RETESTS_LISTED], 1)
    ]


def _width(drawn: Floats) -> float:
    low, high = percentiles(drawn)
    return high - low
