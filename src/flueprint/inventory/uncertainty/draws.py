"""The Monte Carlo: a total as the sum of its factors' parts, each drawn once per iteration."""

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from flueprint.inventory.uncertainty.lognormal import TAILS, log_median

Floats = NDArray[np.float64]
_CACHED_NUMBERS = 8_000_000


@dataclass(frozen=True)
class Part:
    """All of a total that rests on one factor."""

    draw_id: str
    kg: float
    log_sd: float

    @property
    def variance(self) -> float:
        return self.kg**2 * math.expm1(self.log_sd**2)


class Draws:
    """A factor's draws follow from the seed and its identifier, and from nothing else."""

    def __init__(self, seed: int, iterations: int) -> None:
        self._seed = seed
        # A Latin hypercube: one value from each equal slice of probability, in a shuffled order.
        offset = np.random.default_rng(seed).uniform(0.25, 0.75)
        quantile = NormalDist().inv_cdf
        self._slices = np.array([quantile((i + offset) / iterations) for i in range(iterations)])
        self._normals = lru_cache(max(_CACHED_NUMBERS // iterations, 1))(self._shuffled)

    def of(self, part: Part) -> Floats:
        return part.kg * np.exp(log_median(part.log_sd) + part.log_sd * self._normals(part.draw_id))

    def total(self, parts: Sequence[Part]) -> Floats:
        total = np.zeros(len(self._slices))
        for part in parts:
            total += self.of(part)
        return total

    def _shuffled(self, draw_id: str) -> Floats:
        name = int.from_bytes(hashlib.sha256(draw_id.encode()).digest())
        return np.random.default_rng([self._seed, name]).permutation(self._slices)


def percentiles(draws: Floats) -> tuple[float, float]:
    low, high = np.quantile(draws, TAILS)
    return float(low), float(high)
