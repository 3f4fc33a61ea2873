"""The guidebook's rules on a plant's size: point sources, and hours of operation."""

from flueprint.core.lineage import Value, constant, given
from flueprint.documents.corpus import Corpus

GUIDEBOOK = "emep-090201"
_YEAR = constant(365, "day")


def point_source_threshold(corpus: Corpus) -> Value:
    """The capacity above which a plant is a point source: sections 7 and 12."""
    threshold = corpus.prose(GUIDEBOOK, "point-source-threshold")
    repeated = corpus.prose(GUIDEBOOK, "point-source-threshold-spatial")
    return given(threshold, repeated).named(
        f"rule:{GUIDEBOOK}/point-source-threshold", "Capacity above which a plant is a point source"
    )


def is_point_source(capacity: Value, corpus: Corpus) -> bool | None:
    """Whether a plant of this capacity, a mass per time, is one; None if that is not known."""
    threshold = point_source_threshold(corpus)
    if capacity.magnitude is None:
        return None
    return float(capacity.to(threshold.unit)) > float(threshold)


def continuous_threshold(corpus: Corpus) -> Value:
    """The burn rate below which a plant is taken to stop at night and at weekends: section 13."""
    return corpus.prose(GUIDEBOOK, "continuous-threshold")


def default_hours(
    corpus: Corpus, *, continuous: bool, daily_rate: bool = False, days: int = 0
) -> Value:
    """The hours of operation by section 13: in a year, or in a period of so many `days`.

    A rate per day already allows for a short working day, so only the days off reduce its hours.
    """
    size = "large" if continuous else "small"
    if daily_rate and not continuous:
        hours, name = constant(24, "hour/day"), "small-daily"
    else:
        hours, name = corpus.prose(GUIDEBOOK, f"{size}-hours-per-day"), size
    working_days = corpus.prose(GUIDEBOOK, f"{size}-days-per-week")
    span, name = (constant(days, "day"), f"{name}/{days}-days") if days else (_YEAR, name)
    return given((hours * working_days * span).to("hour"), continuous_threshold(corpus)).named(
        f"rule:{GUIDEBOOK}/operating-hours/{name}", f"Default operating hours of a {size} plant"
    )


def operating_hours(rate: Value, corpus: Corpus) -> Value:
    """The default hours of a plant that burns at this rate, a mass per time, if it is known."""
    threshold = continuous_threshold(corpus)
    if rate.magnitude is None:
        return Value(None, "hour", "step", operation="same", operands=(rate, threshold))
    return default_hours(corpus, continuous=float(rate.to(threshold.unit)) >= float(threshold))
