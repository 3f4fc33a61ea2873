"""The rows of `factor_spreads.csv`."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from flueprint.core.limits import physical_limit
from flueprint.core.tables.library import Factor
from flueprint.core.tables.uncertainty import Spread
from flueprint.inventory.uncertainty.draws import Ends, percentiles
from flueprint.inventory.uncertainty.intervals import holding
from flueprint.inventory.uncertainty.lognormal import Z
from flueprint.inventory.uncertainty.misfits import Misfit
from flueprint.inventory.uncertainty.model import Part, Use
from flueprint.inventory.uncertainty.sampler import Sampler
from flueprint.inventory.uncertainty.spreads import Spreads, rounded
from flueprint.inventory.uncertainty.terms import Term

_BELOW_LIMIT = " It is a limit, so the truth may lie anywhere below it."


def spread_rows(factor_ids: Iterable[str], spreads: Spreads, sampler: Sampler) -> Iterator[Spread]:
    """A row for each of these factors, and for each root that they are drawn from."""
    used = set(factor_ids)
    used |= {term.root.factor_id for key in used for term in spreads.terms.of(key)}
    return (_row(spreads.factors[key], spreads, sampler) for key in sorted(used))


def _row(factor: Factor, spreads: Spreads, sampler: Sampler) -> Spread:
    terms, value = spreads.terms.of(factor.factor_id), factor.kg_per_Mg or 0.0
    lead = max(terms, key=lambda term: term.weight)
    width = spreads.width(lead.root)
    if len(terms) == 1 and not lead.fractions:
        fleet, plant = width.fleet_interval(value), width.plant_interval(value)
        mean, scatter = width.mean, math.hypot(width.scatter, width.countries)
    else:
        fleet, plant = (_drawn(value, terms, spreads, sampler, each) for each in (False, True))
        mean, both = (math.log(high / low) / (2 * Z) for low, high in (fleet, plant))
        scatter = math.sqrt(max(both**2 - mean**2, 0))
    most = physical_limit(factor.pollutant).kg_per_Mg
    fleet, plant = holding(value, fleet, most), holding(value, plant, most)
    is_limit = lead.root.status == "not-detected" and not width.scatter
    return Spread(
        factor_id=factor.factor_id,
        pollutant=factor.pollutant,
        rating=factor.rating,
        kg_per_Mg=value,
        method=width.method,
        reason=_preamble(factor, terms, lead) + width.reason + _BELOW_LIMIT * is_limit,
        draw_id=lead.root.factor_id,
        observations=width.observations,
        mean_log_sd=rounded(mean),
        scatter_log_sd=rounded(scatter),
        fleet_low_kg_per_Mg=0.0 if is_limit else fleet[0],
        fleet_high_kg_per_Mg=fleet[1],
        plant_low_kg_per_Mg=0.0 if is_limit else min(plant[0], fleet[0]),
        plant_high_kg_per_Mg=max(plant[1], fleet[1]),
    )


def _preamble(factor: Factor, terms: list[Term], lead: Term) -> str:
    if len(terms) > 1:
        return f"It is drawn from its parts. Of the largest, {lead.root.pollutant}: "
    if lead.fractions:
        return f"It is an uncertain share of {lead.root.pollutant}, and moves with it. "
    return "" if lead.root is factor else "It moves with the factor that it is worked out from. "


def _drawn(
    value: float, terms: list[Term], spreads: Spreads, sampler: Sampler, is_one_plant: bool
) -> Ends:
    drawn = np.zeros(sampler.draws.iterations)
    for term in terms:
        root, width = term.root, spreads.width(term.root)
        countries = Misfit(f"country/{root.factor_id}", width.countries)
        use = Use(term.fractions, (countries,) if is_one_plant and width.countries else ())
        uses = {use: value * term.weight}
        part = Part(root.factor_id, root.pollutant, root, width, uses, most_kg=math.inf)
        part.scatter = width.scatter
        drawn += sampler.part(part, with_scatter=is_one_plant).kg
    return percentiles(drawn)
