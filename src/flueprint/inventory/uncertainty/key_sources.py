"""The sources that together make most of a total."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np

from flueprint.core.tables.inventory import Contribution, Total
from flueprint.core.tables.uncertainty import KeySource
from flueprint.inventory.uncertainty.draws import Floats
from flueprint.inventory.uncertainty.plants import Plants

FEWEST_PLANTS = 10  # listed whether they are key or not
MOST_PLANTS = 50
_ROUNDING = 1e-9


class _Source(NamedTuple):
    kg: float
    facility: str | None = None
    technology: str | None = None
    control: str | None = None
    emission_id: str | None = None


def key_classes(
    total: Total, contributions: Sequence[Contribution], key_share: float
) -> list[KeySource]:
    kg = defaultdict(list)
    for each in contributions:
        kg[each.technology, each.control].append(each.emission_kg or 0.0)
    sources = [_Source(math.fsum(kg[key]), None, *key) for key in sorted(kg)]
    return list(_ranked(total, "class", sources, key_share))


def key_plants(total: Total, plants: Plants, kg: Floats, key_share: float) -> list[KeySource]:
    sources = [
        _Source(float(kg[i]), plants.name(i), emission_id=plants.emission_id(i, total.pollutant))
        for i in _largest(kg, MOST_PLANTS)
    ]
    ranked = _ranked(total, "plant", sources, key_share)
    return [row for row in ranked if row.is_key or row.rank <= FEWEST_PLANTS]


def _largest(kg: Floats, most: int) -> list[int]:
    """Of equals, those that come first in the file."""
    least = np.partition(kg, -most)[-most] if len(kg) > most else -np.inf
    above = np.flatnonzero(kg > least)
    return [*above.tolist(), *np.flatnonzero(kg == least)[: most - len(above)].tolist()]


def _ranked(
    total: Total, level: Literal["class", "plant"], sources: Iterable[_Source], key_share: float
) -> Iterator[KeySource]:
    larger = 0.0
    emitting = [source for source in sources if source.kg > 0]
    for rank, source in enumerate(sorted(emitting, key=lambda source: -source.kg), 1):
        share = source.kg / (total.emission_kg or math.inf)
        yield KeySource(
            total_id=total.total_id,
            level=level,
            rank=rank,
            facility=source.facility,
            technology=source.technology,
            control=source.control,
            emission_id=source.emission_id,
            emission_kg=float(f"{source.kg:.12g}"),
            share=round(share, 9),
            cumulative_share=round(larger + share, 9),
            is_key=larger < key_share - _ROUNDING,
        )
        larger += share
