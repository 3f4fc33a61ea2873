"""The random numbers of the Monte Carlo. Each named error is drawn once per iteration."""

import hashlib
import math
from functools import lru_cache
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from flueprint.inventory.uncertainty.lognormal import TAILS

Floats = NDArray[np.float64]
Ends = tuple[float, float]
_CACHED_NUMBERS = 8_000_000


class Draws:
    """An error's draws follow from the seed and its name, and from nothing else."""

    def __init__(self, seed: int, iterations: int) -> None:
        self.iterations, self._seed = iterations, seed
        # A Latin hypercube: one value from each equal slice of probability, in a shuffled order.
        offset = np.random.default_rng(seed).uniform(0.25, 0.75)
        self._chances = (np.arange(iterations) + offset) / iterations
        self._normals = np.array(list(map(NormalDist().inv_cdf, self._chances.tolist())))
        self.normal = lru_cache(max(_CACHED_NUMBERS // iterations, 1))(self._normal)

    def uniform(self, name: str) -> Floats:
        return self._shuffled(self._chances, name)

    def correlated(self, name: str, correlation: float) -> Floats:
        """Normal draws with this correlation to those of `name`."""
        if correlation >= 1:
            return self.normal(name)
        apart = math.sqrt(1 - correlation**2) * self.normal(f"{name}/another year")
        return correlation * self.normal(name) + apart

    def _normal(self, name: str) -> Floats:
        return self._shuffled(self._normals, name)

    def _shuffled(self, values: Floats, name: str) -> Floats:
        digest = int.from_bytes(hashlib.sha256(name.encode()).digest())
        return np.random.default_rng([self._seed, digest]).permutation(values)


def percentiles(drawn: Floats) -> Ends:
    """The ends of the 95% interval. Sorting is several times quicker than `np.quantile`."""
    ordered = np.sort(drawn)

    def at(chance: float) -> float:
        below, rest = divmod(chance * (len(ordered) - 1), 1)
        first, second = ordered[int(below) : int(below) + 2].tolist()
        return float(first + rest * (second - first))

    return at(TAILS[0]), at(TAILS[1])
