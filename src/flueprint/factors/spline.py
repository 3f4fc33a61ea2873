"""The log-log spline of ap42-sludge 3.4.

The curve passes through every measured point. Its slope at each is that of the parabola through the
point and its neighbours, limited so that the curve never falls; a cubic joins each two points.
"""

from collections.abc import Sequence
from itertools import pairwise

from flueprint.core.lineage import Value, constant, exp, given, log, maximum, minimum

_MICROMETRE = constant(1, "um")


def fraction_below(points: Sequence[tuple[Value, Value]], cut: Value) -> Value | None:
    """The mass fraction below a diameter, from (diameter, cumulative share) points in rising order.

    Outside the measured diameters it is not known.
    """
    sizes = [float(diameter.to(cut.unit)) for diameter, _ in points]
    if float(cut) in sizes:
        diameter, share = points[sizes.index(float(cut))]
        return given(share.to(""), diameter)
    if len(points) < 3 or not sizes[0] < float(cut) < sizes[-1]:
        return None
    xs = [log(diameter / _MICROMETRE) for diameter, _ in points]
    ys = [log(share) for _, share in points]
    i = sum(size < float(cut) for size in sizes) - 1
    width = xs[i + 1] - xs[i]
    t = ((log(cut / _MICROMETRE) - xs[i]) / width).labelled("Place between the two measured cuts")
    left, right = (_slope(xs, ys, at).labelled("Slope at a measured cut") for at in (i, i + 1))
    rise = (ys[i + 1] - ys[i]) * t * t * (3 - 2 * t)
    bend = width * t * (1 - t) * ((1 - t) * left - t * right)
    return exp(ys[i] + rise + bend)


def _slope(xs: list[Value], ys: list[Value], at: int) -> Value:
    a = min(max(at - 1, 0), len(xs) - 3)
    secants = [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True))]
    curvature = (secants[a + 1] - secants[a]) / (xs[a + 2] - xs[a])
    parabola = secants[a] + curvature * (2 * xs[at] - xs[a] - xs[a + 1])
    # A cubic stays monotonic while its end slopes are within three times its secant.
    limits = [3 * secant for secant in secants[max(at - 1, 0) : at + 1]]
    return maximum([constant(0), minimum([parabola, *limits])])
