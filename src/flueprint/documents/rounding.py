"""What a printed number may have been before it was rounded."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from flueprint.core.tables.documents import Cell
from flueprint.core.units import conversion
from flueprint.documents.fields import to_decimal

FEWEST_DIGITS = 2  # of a whole number that ends in zeros
_NOISE = 1e-9  # floating-point tolerance, so that intervals that just touch meet


def half_step(cell: Cell) -> float:
    """Half of the last significant printed digit, in the cell's unit; 0 if it has no digits.

    A whole number's trailing zeros only hold places, but two digits always count: 12,000 may be
    off by 500, 2,000 by 50 and 20 by 0.5.
    """
    return 0.0 if cell.value is None or cell.status == "nil" else _half_step(cell.reading)


@cache
def _half_step(reading: str) -> float:
    _, digits, exponent = to_decimal(reading).as_tuple()
    place = int(exponent)
    if "." not in reading:
        significant = len("".join(map(str, digits)).rstrip("0"))
        place += max(0, len(digits) - max(significant, FEWEST_DIGITS))
    return 0.5 * 10.0**place


def agrees(cell: Cell, value: float, slack: float = 0.0) -> bool:
    """Whether `value`, give or take `slack`, rounds to the cell. Both are in the cell's unit."""
    return cell.value is not None and span(cell).meets(Span.around(value, slack))


@dataclass(frozen=True, slots=True)
class Span:
    """The interval of values that a rounded number, or a result of such numbers, stands for."""

    low: float
    high: float

    @classmethod
    def around(cls, value: float, slack: float = 0.0) -> "Span":
        return cls(value - slack, value + slack)

    @classmethod
    def total(cls, spans: Iterable["Span"]) -> "Span":
        parts = list(spans)
        return cls(sum(part.low for part in parts), sum(part.high for part in parts))

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def exceeds(self, other: "Span") -> bool:
        """Whether this interval lies wholly above the other."""
        return self.low - other.high > _NOISE * abs(other.high)

    def meets(self, other: "Span") -> bool:
        return not self.exceeds(other) and not other.exceeds(self)

    def overlaps(self, other: "Span") -> bool:
        """Whether they share more than an end, or one is a single point of the other."""
        shared = min(self.high, other.high) - max(self.low, other.low)
        narrower = min(self.high - self.low, other.high - other.low)
        return shared > 1e-6 * narrower if narrower else self.meets(other)

    def scaled(self, by: float) -> "Span":
        return self * Span(by, by)

    def __sub__(self, other: "Span") -> "Span":
        return Span(self.low - other.high, self.high - other.low)

    def __mul__(self, other: "Span") -> "Span":
        ends = [a * b for a in (self.low, self.high) for b in (other.low, other.high)]
        return Span(min(ends), max(ends))

    def __truediv__(self, other: "Span") -> "Span":
        if other.low <= 0 <= other.high:
            return Span(float("-inf"), float("inf"))
        return self * Span(1 / other.high, 1 / other.low)


def span(cell: Cell, unit: str | None = None) -> Span:
    """The values that round to this cell, in its own unit or in `unit`."""
    assert cell.value is not None
    scale = 1.0 if unit is None else conversion(cell.unit, unit)
    return Span.around(cell.value * scale, half_step(cell) * scale)
