from itertools import accumulate, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from flueprint.core.lineage import constant
from flueprint.factors.spline import fraction_below

CUTS = [0.625, 1, 2.5, 5, 10, 15]


def fraction(shares, cut):
    points = [(constant(d, "um"), constant(s)) for d, s in zip(CUTS, shares, strict=True)]
    found = fraction_below(points, constant(cut, "um"))
    return found and float(found)


@pytest.mark.parametrize("cut", [0.7, 2.5, 4, 12])
def test_a_power_law_is_reproduced_exactly(cut):
    assert fraction([0.1 * d**0.5 for d in CUTS], cut) == pytest.approx(0.1 * cut**0.5)


@pytest.mark.parametrize("cut", [0.5, 20])
def test_nothing_is_extrapolated(cut):
    assert fraction([0.1 * d**0.5 for d in CUTS], cut) is None


@given(st.lists(st.floats(0.001, 0.16), min_size=6, max_size=6))
def test_the_curve_never_falls(steps):
    shares = list(accumulate(steps))
    curve = [fraction(shares, cut) for cut in (0.625, 0.8, 1.1, 2, 3, 4.9, 7, 11, 14, 15)]
    assert all(a <= b + 1e-12 for a, b in pairwise(curve))
