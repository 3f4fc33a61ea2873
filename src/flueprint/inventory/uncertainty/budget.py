"""The table that a submission asks for: activity, factor and combined uncertainty, in per cent."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from flueprint.core.tables.uncertainty import Budget, Interval
from flueprint.inventory.uncertainty.draws import Ends
from flueprint.inventory.uncertainty.intervals import Simulated, holding
from flueprint.inventory.uncertainty.spreads import rounded


def budgets(results: Sequence[tuple[Simulated, Interval]]) -> Iterator[Budget]:
    """Variances are squared half-widths, as in a submission's table of error propagation."""
    squares = defaultdict(list)
    for _, row in results:
        squares[row.dataset, row.year, row.pollutant].append((row.high_kg - row.low_kg) ** 2)
    for simulated, row in results:
        kg, width = row.emission_kg, row.high_kg - row.low_kg
        if not kg:
            continue
        combined = _half_width_percent(kg, (row.low_kg, row.high_kg))
        activity, factor = (
            min(_half_width_percent(kg, holding(kg, ends)), combined)
            for ends in (simulated.amounts_only, simulated.factors_only)
        )
        both = activity**2 + factor**2
        of_pollutant = math.fsum(squares[row.dataset, row.year, row.pollutant])
        yield Budget(
            total_id=row.total_id,
            dataset=row.dataset,
            year=row.year,
            category=row.category,
            pollutant=row.pollutant,
            emission_kg=kg,
            activity_percent=activity,
            factor_percent=factor,
            combined_percent=combined,
            low_percent=rounded(100 * (row.low_kg / kg - 1)),
            high_percent=rounded(100 * (row.high_kg / kg - 1)),
            activity_variance_share=rounded(activity**2 / both) if both else 0.0,
            factor_variance_share=rounded(factor**2 / both) if both else 0.0,
            variance_share=rounded(width**2 / of_pollutant) if of_pollutant else 0.0,
        )


def _half_width_percent(kg: float, ends: Ends) -> float:
    return rounded(100 * (ends[1] - ends[0]) / 2 / kg)
