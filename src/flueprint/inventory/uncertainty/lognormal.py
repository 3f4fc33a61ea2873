"""Lognormal multipliers, each described by the standard deviation of its logarithm."""

import math
from collections.abc import Iterable
from functools import cache
from statistics import NormalDist
from typing import NamedTuple

CONFIDENCE = 0.95
TAILS = ((1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2)
Z = NormalDist().inv_cdf(TAILS[1])

# Past this, over half of a lognormal's mean lies above its interval, and holding the mean in place
# would bring the interval's high end down as the spread grows.
WIDEST = Z


def log_median(log_sd: float) -> float:
    """Puts the multiplier's mean at 1. Past `WIDEST` it stays put, so that both ends move out."""
    return -(min(log_sd, WIDEST) ** 2) / 2


class Multiplier(NamedTuple):
    """A lognormal whose logarithm may have another standard deviation below its median."""

    centre: float  # the logarithm of its median
    below: float
    above: float

    @classmethod
    def unbiased(cls, log_sd: float) -> "Multiplier":
        return cls(log_median(log_sd), log_sd, log_sd)

    def interval(self, value: float) -> tuple[float, float]:
        """The 95% interval of `value` times it."""
        median = value * math.exp(self.centre)
        return median * math.exp(-Z * self.below), median * math.exp(Z * self.above)


def below_a_mean(log_sd: float) -> float:
    """The log standard deviation by which the truth may lie below a mean of skewed results.

    A few results easily miss the rare high values, but seldom hold nothing else. Such a mean passes
    exp(Z·s − s²/2) times the truth only once in forty, which fixes the low end.
    """
    return log_sd + log_median(log_sd) / Z


def log_sd_of_percent(percent: float) -> float:
    """Of a quantity known to ± `percent`, which is 1.96 of its standard deviations."""
    return log_sd_of_variance((percent / 100 / Z) ** 2)


def log_sd_of_variance(relative_variance: float) -> float:
    return math.sqrt(math.log1p(relative_variance))


def scatter_of_sum(log_sd: float, concentration: float) -> float:
    """Of a sum of independent plants, as the lognormal with that sum's mean and variance.

    `concentration` is the sum of the plants' squared shares: 1 for one plant, 1/n for n alike.
    """
    return log_sd_of_variance(math.expm1(log_sd**2) * concentration)


def logs(values: Iterable[float | None]) -> list[float]:
    """A result of zero has no logarithm, and says nothing of the scatter."""
    return [math.log(value) for value in values if value]


def squares(values: list[float]) -> float:
    """The sum of squared deviations from the mean."""
    centre = math.fsum(values) / len(values)
    return math.fsum((value - centre) ** 2 for value in values)


def deviation(values: list[float]) -> float:
    return math.sqrt(squares(values) / (len(values) - 1))


def expected_range(n: int) -> float:
    """How many standard deviations lie between the extremes of n normal values, by Blom's rule."""
    return 2 * NormalDist().inv_cdf((n - 3 / 8) / (n + 1 / 4))


@cache
def student_t(freedom: int) -> float:
    """Student's counterpart of `Z`, found by bisection on the angle atan(t / √freedom)."""
    low, high = 0.0, math.pi / 2
    for _ in range(50):
        angle = (low + high) / 2
        low, high = (angle, high) if _within(angle, freedom) < CONFIDENCE else (low, angle)
    return math.sqrt(freedom) * math.tan(low)


def _within(angle: float, freedom: int) -> float:
    """The chance that |T| is below the angle's t: the integral of cos^(freedom − 1), by parts."""
    sine, cosine = math.sin(angle), math.cos(angle)
    is_odd = freedom % 2
    term, series = cosine if is_odd else 1.0, 0.0
    for power in range(is_odd, freedom - 1, 2):
        series += term
        term *= cosine**2 * (power + 1) / (power + 2)
    return (angle + sine * series) * 2 / math.pi if is_odd else sine * series
