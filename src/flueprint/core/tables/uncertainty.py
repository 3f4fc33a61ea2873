"""Intervals on totals, the spreads behind them, key sources and what to retest."""

from dataclasses import dataclass
from typing import Annotated, Literal

from flueprint.core.schema import Doc
from flueprint.core.vocabulary import Rating

SpreadMethod = Literal["tests", "runs", "source-interval", "source-range", "rating-default"]
LEFT_OUT = (
    "The intervals hold the uncertainty of the factors only. They leave out that of the activity, "
    "all that is not estimated, and any bias from applying a factor to plants unlike those tested. "
    "A factor without tests of its own takes a wide default, which for CO2 reaches past what is "
    "physically possible."
)


@dataclass(frozen=True, kw_only=True)
class Interval:
    """One row per total that has a number: its 95% interval, from the factors alone."""

    total_id: Annotated[str, Doc("The total", unique=True)]
    dataset: Annotated[str, Doc("The data set")]
    year: Annotated[int, Doc("The year of the activity")]
    category: Annotated[str, Doc("What is burned")]
    pollutant: Annotated[str, Doc("What is emitted")]
    emission_kg: Annotated[float, Doc("The total, which is also the mean of its draws", minimum=0)]
    low_kg: Annotated[float, Doc("The 2.5th percentile, for these very plants", minimum=0)]
    high_kg: Annotated[float, Doc("The 97.5th percentile", minimum=0)]
    fleet_low_kg: Annotated[
        float, Doc("The 2.5th for a fleet so large that its plants' scatter cancels", minimum=0)
    ]
    fleet_high_kg: Annotated[float, Doc("The 97.5th for such a fleet", minimum=0)]
    plants: Annotated[
        int | None, Doc("The plants whose scatter is in `low_kg`; empty if the lines are fleets")
    ]
    factors: Annotated[int, Doc("The independent draws in each iteration", minimum=0)]
    default_share: Annotated[
        float, Doc("The share of the total whose spread is a default", minimum=0, maximum=1)
    ]


@dataclass(frozen=True, kw_only=True)
class Spread:
    """One row per factor in use: how uncertain it is, and how that is known."""

    factor_id: Annotated[str, Doc("The factor", unique=True)]
    pollutant: Annotated[str, Doc("What is emitted")]
    rating: Annotated[Rating, Doc("The factor's rating")]
    kg_per_Mg: Annotated[float, Doc("The factor, which is the mean of its draws", minimum=0)]
    method: Annotated[SpreadMethod, Doc("Which way its spread came")]
    reason: Annotated[str, Doc("The same as a sentence, with the figures")]
    draw_id: Annotated[str, Doc("The factor whose draw it takes: itself, or a fraction's parent")]
    observations: Annotated[int | None, Doc("The tests or runs that gave the spread, if any did")]
    mean_log_sd: Annotated[float, Doc("Of ln(factor): how well the mean is known", minimum=0)]
    scatter_log_sd: Annotated[float, Doc("Of ln(factor): how plants differ", minimum=0)]
    fleet_low_kg_per_Mg: Annotated[float, Doc("The 95% interval of a fleet's mean", minimum=0)]
    fleet_high_kg_per_Mg: Annotated[float, Doc("Its high end", minimum=0)]
    plant_low_kg_per_Mg: Annotated[float, Doc("The 95% interval of one plant", minimum=0)]
    plant_high_kg_per_Mg: Annotated[float, Doc("Its high end", minimum=0)]


@dataclass(frozen=True, kw_only=True)
class KeySource:
    """One row per total and source: every class of technology and control, and the largest plants.

    Each level ranks the same total by itself, so rows of the two levels must not be added.
    """

    total_id: Annotated[str, Doc("The total")]
    level: Annotated[Literal["class", "plant"], Doc("What kind of source is ranked")]
    rank: Annotated[int, Doc("Its place in that total and level; 1 is the largest", minimum=1)]
    facility: Annotated[str | None, Doc("The plant; empty for a class")]
    technology: Annotated[str | None, Doc("The class's kind of furnace; empty for a plant")]
    control: Annotated[str | None, Doc("The class's control train; empty for a plant")]
    emission_id: Annotated[str | None, Doc("For a plant of one activity line: its emission")]
    emission_kg: Annotated[float, Doc("What it emits", minimum=0)]
    share: Annotated[float, Doc("Its share of the total", minimum=0, maximum=1)]
    cumulative_share: Annotated[float, Doc("With all larger sources", minimum=0, maximum=1)]
    is_key: Annotated[bool, Doc("Whether it is needed to reach `uncertainty.key_share`")]


@dataclass(frozen=True, kw_only=True)
class Retest:
    """One row per total and each of the factors whose retesting would narrow it most."""

    total_id: Annotated[str, Doc("The total")]
    rank: Annotated[int, Doc("Its place in that total; 1 narrows it most", minimum=1)]
    factor_id: Annotated[str, Doc("The factor to retest; for a size fraction, its PM factor")]
    rating: Annotated[Rating, Doc("That factor's rating")]
    method: Annotated[SpreadMethod, Doc("Which way its spread came")]
    emission_kg: Annotated[float, Doc("The part of the total that rests on it", minimum=0)]
    variance_share: Annotated[float, Doc("Its share of the total's variance", minimum=0, maximum=1)]
    narrowing: Annotated[
        float, Doc("The share of the interval's width lost if that part were exact", maximum=1)
    ]
