"""Intervals on totals and their changes, the spreads behind them, and what to retest."""

from dataclasses import dataclass
from typing import Annotated, Literal

from flueprint.core.schema import Doc
from flueprint.core.vocabulary import Rating

SpreadMethod = Literal[
    "tests", "runs", "report", "source-interval", "source-range", "rating-default"
]
PollutantClass = Literal[
    "fuel", "combustion-gases", "acid-gases", "particles", "metals", "organics"
]
LEFT_OUT = (
    "The intervals hold the uncertainty of the factors, the amounts burned and plants' reports. "
    "They leave out all that is not estimated."
)
LEFT_OUT_BY_VERSION_1 = (
    "These intervals are from version 1, and hold the uncertainty of the factors only. They leave "
    "out that of the activity, all that is not estimated, and any bias from applying a factor to "
    "plants unlike those tested. That of CO2 reaches past what is physically possible."
)


@dataclass(frozen=True, kw_only=True)
class Interval:
    """One row per total that has a number: its 95% interval."""

    total_id: Annotated[str, Doc("The total", unique=True)]
    dataset: Annotated[str, Doc("The data set")]
    year: Annotated[int, Doc("The year of the activity")]
    category: Annotated[str, Doc("What is burned")]
    pollutant: Annotated[str, Doc("What is emitted")]
    emission_kg: Annotated[float, Doc("The total", minimum=0)]
    low_kg: Annotated[float, Doc("The 2.5th percentile, for these very plants", minimum=0)]
    high_kg: Annotated[float, Doc("The 97.5th percentile", minimum=0)]
    fleet_low_kg: Annotated[
        float, Doc("The 2.5th for a fleet so large that its plants' scatter cancels", minimum=0)
    ]
    fleet_high_kg: Annotated[float, Doc("The 97.5th for such a fleet", minimum=0)]
    plants: Annotated[
        int | None, Doc("The plants whose scatter is in `low_kg`; empty if the lines are fleets")
    ]
    factors: Annotated[int, Doc("The factors that are drawn for it in each iteration", minimum=0)]
    default_share: Annotated[
        float, Doc("The share of the total whose spread is a default", minimum=0, maximum=1)
    ]


@dataclass(frozen=True, kw_only=True)
class Budget:
    """One row per total above zero: its activity, factor and combined uncertainty in per cent.

    Each percentage is half the width of a 95% interval, over the total. Each variance is the square
    of such a half-width.
    """

    total_id: Annotated[str, Doc("The total", unique=True)]
    dataset: Annotated[str, Doc("The data set")]
    year: Annotated[int, Doc("The year of the activity")]
    category: Annotated[str, Doc("What is burned")]
    pollutant: Annotated[str, Doc("What is emitted")]
    emission_kg: Annotated[float, Doc("The total", minimum=0)]
    activity_percent: Annotated[float, Doc("From the amounts burned alone", minimum=0)]
    factor_percent: Annotated[float, Doc("From the factors and plants' reports alone", minimum=0)]
    combined_percent: Annotated[float, Doc("From both", minimum=0)]
    low_percent: Annotated[float, Doc("From the total down to `low_kg`", minimum=-100, maximum=0)]
    high_percent: Annotated[float, Doc("From the total up to `high_kg`", minimum=0)]
    activity_variance_share: Annotated[
        float, Doc("The amounts' share of this total's variance", minimum=0, maximum=1)
    ]
    factor_variance_share: Annotated[float, Doc("The factors' share", minimum=0, maximum=1)]
    variance_share: Annotated[
        float,
        Doc("This category's share of the pollutant's variance that year", minimum=0, maximum=1),
    ]


@dataclass(frozen=True, kw_only=True)
class Trend:
    """One row per total and earlier year: the change since then, with its 95% interval.

    The earlier years are the base year and the previous year of the same data set and category.
    """

    total_id: Annotated[str, Doc("The later total")]
    from_total_id: Annotated[str, Doc("The earlier total, which is above zero")]
    dataset: Annotated[str, Doc("The data set")]
    category: Annotated[str, Doc("What is burned")]
    pollutant: Annotated[str, Doc("What is emitted")]
    from_year: Annotated[int, Doc("The earlier year")]
    year: Annotated[int, Doc("The later year")]
    change_kg: Annotated[float, Doc("The later total less the earlier")]
    low_kg: Annotated[float, Doc("The 2.5th percentile of the change, for these very plants")]
    high_kg: Annotated[float, Doc("The 97.5th percentile")]
    change_percent: Annotated[float, Doc("The change over the earlier total", minimum=-100)]
    low_percent: Annotated[float, Doc("Its 2.5th percentile", minimum=-100)]
    high_percent: Annotated[float, Doc("Its 97.5th percentile", minimum=-100)]
    fleet_low_percent: Annotated[
        float, Doc("The 2.5th for a fleet so large that its plants' scatter cancels", minimum=-100)
    ]
    fleet_high_percent: Annotated[float, Doc("The 97.5th for such a fleet", minimum=-100)]


@dataclass(frozen=True, kw_only=True)
class Spread:
    """One row per factor in use: how uncertain it is for a plant that it suits, and why."""

    factor_id: Annotated[str, Doc("The factor", unique=True)]
    pollutant: Annotated[str, Doc("What is emitted")]
    rating: Annotated[Rating, Doc("The factor's rating")]
    kg_per_Mg: Annotated[float, Doc("The factor", minimum=0)]
    method: Annotated[SpreadMethod, Doc("Which way its spread came")]
    reason: Annotated[str, Doc("The same as a sentence, with the figures")]
    draw_id: Annotated[str, Doc("Whose draw it takes: its own, its parent's or its largest part's")]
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
