"""The mistaken unit that would explain a value that is far from its reference."""

import math

from flueprint.core.units import conversion
from flueprint.factors.reported.rules import ReportRules


def likely_slip(ratio: float, unit: str, rules: ReportRules) -> str | None:
    """A phrase such as "kg given as tonnes", or None if no known slip explains the value.

    Args:
        ratio: The reported value over its reference.
        unit: The unit that the report states, as Pint writes it.
        rules: They list the units that are mistaken for each other.
    """
    if not 0 < ratio < math.inf:
        return None
    stated = next((name for name in rules.unit_names if _is_same(name, unit)), None)
    if stated is None:
        return None
    meant = [other for pair in rules.slips if stated in pair for other in pair if other != stated]
    distance = {other: abs(math.log(ratio * conversion(other, stated))) for other in meant}
    best = min(distance, key=distance.__getitem__, default=None)
    # A slip explains a value only if mending it removes most of the distance.
    if best is None or distance[best] > abs(math.log(ratio)) / 3:
        return None
    return f"{rules.unit_names[best]} given as {rules.unit_names[stated]}"


def _is_same(unit: str, other: str) -> bool:
    return math.isclose(conversion(unit, other), 1)
